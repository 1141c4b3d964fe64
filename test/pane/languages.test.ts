import { de } from '../../src/pane/i18n/de';
import { en } from '../../src/pane/i18n/en';

const blanks = (texts) =>
  Object.fromEntries(
    Object.entries(texts).map(([key, text]) => [
      key,
      typeof text === 'string' ? (text.match(/{{\w+}}/g) ?? []).sort() : blanks(text),
    ]),
  );

test('German has every text, with the same blanks to fill', () => expect(blanks(de)).toEqual(blanks(en)));
