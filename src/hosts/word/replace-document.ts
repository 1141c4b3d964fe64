import { encodeBase64 } from '../../xml/base64';
import { importOptions } from './import-options';
import { supports } from './office-result';
import { inTime } from './time-limit';

type TrackingMode = Word.Document['changeTrackingMode'];

/** Never clears first: if the insertion fails, the former text must still be there. The caller limits its time. */
export async function replaceDocument(docx: Uint8Array): Promise<void> {
  const formerMode = await inTime(readTrackingMode());
  try {
    await insert(docx);
  } catch (error) {
    // The insertion's error is the one that the user needs.
    if (formerMode !== 'Off') await inTime(setTrackingMode(formerMode)).catch(() => undefined);
    throw error;
  }
}

function insert(docx: Uint8Array): Promise<void> {
  return Word.run(async (context) => {
    // With Track Changes on, the old text would stay as a deletion.
    context.document.changeTrackingMode = 'Off';
    const options = importOptions((version) => supports('WordApi', version));
    context.document.insertFileFromBase64(encodeBase64(docx), 'Replace', options);
    await context.sync();
  });
}

function readTrackingMode(): Promise<TrackingMode> {
  return Word.run(async (context) => {
    context.document.load('changeTrackingMode');
    await context.sync();
    return context.document.changeTrackingMode;
  });
}

function setTrackingMode(mode: TrackingMode): Promise<void> {
  return Word.run(async (context) => {
    context.document.changeTrackingMode = mode;
    await context.sync();
  });
}
