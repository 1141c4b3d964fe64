import { supports } from './office-result';

async function addHandlers(listener: () => void): Promise<void> {
  if (!supports('WordApi', '1.6')) return;
  const handler = (): Promise<void> => {
    listener();
    return Promise.resolve();
  };
  await Word.run(async (context) => {
    const { onParagraphAdded, onParagraphChanged, onParagraphDeleted } = context.document;
    for (const event of [onParagraphAdded, onParagraphChanged, onParagraphDeleted]) event.add(handler);
    await context.sync();
  });
}

const listeners = new Set<() => void>();
let isListening = false;

/** Word is asked once and for the pane's whole life. Where it has no such events, or refuses them, nothing is called. */
export function onEdit(listener: () => void): () => void {
  if (!isListening) addHandlers(() => listeners.forEach((each) => each())).catch(() => undefined);
  isListening = true;
  listeners.add(listener);
  return () => void listeners.delete(listener);
}
