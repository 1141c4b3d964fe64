import type { Workplace } from '../context';
import type { DocumentHost } from '../ports';
import type { Binding } from '../stored-formats';
import { parseBinding } from './binding';
import { caughtUp } from './transitions';

type Storage = Workplace['storage'];

const keyOf = (id: string): string => `outbox/${id}`;

/** Stands in for a document that may be closed or in another window when its check-in goes out. */
export function absentDocument(storage: Storage, id: string, asQueued: Binding): DocumentHost {
  return {
    readBinding: () => Promise.resolve(parseBinding(storage?.get(keyOf(id))) ?? asQueued),
    writeBinding: (binding) => Promise.resolve(storage?.set(keyOf(id), JSON.stringify(binding))),
    removeBinding: () => Promise.resolve(),
    openCopy: () => Promise.reject(new Error('The document is not open.')),
  };
}

/** A host whose document learns what became of its check-in in the outbox, whichever pane has sent it. */
export function followingOutbox<Host extends DocumentHost>(host: Host, storage: Storage): Host {
  const readBinding: DocumentHost['readBinding'] = async (oid) => {
    const stored = await host.readBinding(oid);
    const later = stored?.queued ? parseBinding(storage?.get(keyOf(stored.queued))) : undefined;
    return stored && later ? caughtUp(stored, later) : stored;
  };
  return Object.assign(Object.create(host) as Host, { readBinding });
}
