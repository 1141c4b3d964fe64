import type { WordHost } from '../../editing/ports';
import { encodeBase64 } from '../../xml/base64';
import { inTime } from './time-limit';

export const selection: NonNullable<WordHost['selection']> = {
  link: (text, address) =>
    inTime(
      Word.run(async (context) => {
        const selected = context.document.getSelection();
        selected.load('text');
        await context.sync();
        const now = context.document.getSelection();
        const range = selected.text ? now : now.insertText(text, 'End');
        range.hyperlink = address;
        await context.sync();
      }),
    ),
  picture: (bytes, alt, title) =>
    inTime(
      Word.run(async (context) => {
        // After the selection, so that no selected text is lost.
        const picture = context.document.getSelection().insertInlinePictureFromBase64(encodeBase64(bytes), 'End');
        picture.altTextDescription = alt;
        picture.altTextTitle = title;
        await context.sync();
      }),
    ),
};
