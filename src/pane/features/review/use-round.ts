import { useContext, useSyncExternalStore } from 'react';
import type { EditingContext } from '../../../editing/entry/context';
import { reviewQueue } from '../../../editing/entry/review';
import type { ObjectSummary } from '../../../editing/entry/server';
import { NavigationContext } from '../../state/navigation';
import { type Session, useSession } from '../../state/session/session';
import { Round } from './round';

const rounds = new WeakMap<Session, Round>();

export function useRound(): Round {
  const session = useSession();
  const round = rounds.get(session) ?? new Round();
  rounds.set(session, round);
  useSyncExternalStore(round.subscribe, round.snapshot);
  return round;
}

type GoOn = (context: EditingContext, from: ObjectSummary, how: 'decided' | 'skipped') => Promise<void>;

/** Opens the next object to review, or the list if only skipped ones are left. */
export function useGoOn(): GoOn {
  const round = useRound();
  const { show } = useContext(NavigationContext);
  return async (context, from, how) => {
    const { objects } = await reviewQueue(context);
    const next = round.leave(from, how, objects);
    if (next) context.notify({ code: 'nextInQueue', title: next.title, oid: next.oid });
    else if (how === 'skipped' || objects.some(({ oid }) => oid !== from.oid)) show('work');
    else context.notify({ code: 'queueEmpty' });
  };
}
