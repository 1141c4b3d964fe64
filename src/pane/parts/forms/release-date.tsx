import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { DateChoice } from '../../../editing/entry/review';
import { fromFieldText, latestOf, type ObjectSummary, readAskedDate, toFieldText } from '../../../editing/entry/server';
import { timingWarnings } from '../../../editing/entry/status';
import { Banner } from '../../ui/banner';
import { Quiet } from '../../ui/layout';
import { TextField } from './text-fields';
import { formatDate, t } from '../../i18n';
import type { Draft } from '../../state/session/use-draft';
import { useSession } from '../../state/session/session';
import { inWords } from '../status/statements';
import type { StagingDraft } from './staging-fields';

interface ReleaseDate {
  choice: DateChoice;
  isValid: boolean;
  field: ReactNode;
}

/** Until the server has answered, or if it can't, each object's own date stands for the one that was asked for. */
function useAskedDates(objects: ObjectSummary[]): (Date | undefined)[] {
  const session = useSession();
  const read = useQuery({
    queryKey: ['askedDates', objects.map(({ oid }) => oid)],
    queryFn: () => Promise.all(objects.map((object) => readAskedDate(session, object))),
    gcTime: 0,
    meta: { lasting: true },
  }).data;
  return (read ?? objects.map(({ releaseDate }) => releaseDate)).map((date) =>
    latestOf([date], session.wcm.serverTime()),
  );
}

/** The field for the release date, filled in with the date that was asked for. Left alone, it changes no date. */
export function useReleaseDate(
  objects: ObjectSummary[],
  { draft, update }: Draft<StagingDraft>,
  withWarnings = true,
): ReleaseDate {
  const now = useSession().wcm.serverTime();
  const asked = useAskedDates(objects);
  // Not part of the draft: a dialog that is opened anew shows the date again.
  const [isEmptied, setEmptied] = useState(false);
  const texts = new Set(asked.map((date) => (date ? toFieldText(date) : '')));
  const [filledIn = ''] = texts.size === 1 ? texts : [];
  const value = draft.releaseDate || (isEmptied ? '' : filledIn);
  const typed = fromFieldText(value);
  const choice = value === filledIn ? undefined : (typed ?? null);
  const isValid = choice === undefined || value === '' || (typed !== undefined && typed > now);
  const hint =
    choice !== undefined || (texts.size === 1 && !filledIn)
      ? 'releaseDateHint'
      : filledIn
        ? 'keptDateHint'
        : 'ownDatesHint';
  const named = (title: string, text: string): string => (objects.length > 1 ? `${title}: ${text}` : text);
  const field = (
    <>
      <TextField
        type="datetime-local"
        label={t('staging.releaseDate')}
        hint={t(`staging.${hint}`)}
        problem={!isValid && t('staging.pastDate')}
        value={value}
        onChange={(releaseDate) => {
          setEmptied(releaseDate === '');
          update({ releaseDate });
        }}
      />
      {objects.map((object, at) => {
        const kept = choice === undefined ? asked[at] : undefined;
        const warnings = isValid && withWarnings ? timingWarnings(object, choice ?? kept, asked[at], now) : [];
        if (warnings.length > 0)
          return (
            <Banner key={object.oid} intent="warning">
              {named(object.title, inWords(warnings))}
            </Banner>
          );
        const own = texts.size > 1 && asked[at];
        const dates = [own, !kept && choice].flatMap((date) => (date ? formatDate(date) : []));
        return own && <Quiet key={object.oid}>{named(object.title, dates.join(' → '))}</Quiet>;
      })}
    </>
  );
  return { choice, isValid, field };
}
