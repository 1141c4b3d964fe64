import type { XmlElement } from '../../../../xml/element';
import { isOn, wordAttribute } from '../../package/canonical';
import { symbolIn } from '../../model/symbols';

/** These show nothing in Word either. */
const INVISIBLE = /^\s*(XE|TC|TA|RD|SET|ASK|PRIVATE|FORMTEXT|HYPERLINK|$)/;

export interface Field {
  code: string;
  hasResult: boolean;
  /** What a check box or a drop-down shows. */
  state: string | undefined;
}

export function formState(begin: XmlElement): string | undefined {
  const [box, list] = ['checkBox', 'ddList'].map((name) => begin.element('ffData')?.element(name));
  if (box) return isOn(box.element('checked') ?? box.element('default')) ? '☒' : '☐';
  const chosen = Number(wordAttribute(list?.element('result') ?? list?.element('default')) ?? 0);
  return wordAttribute(list?.elements('listEntry')[chosen]);
}

/** What a field without a stored result shows. Undefined where only Word knows. */
export function computedText({ code, state }: Field): string | undefined {
  const [, number, font] = /^\s*SYMBOL\s+(\w+)(?:.*\\f\s+"([^"]*)")?/.exec(code) ?? [];
  return state ?? (number ? symbolIn(font, Number(number)) : INVISIBLE.test(code) ? '' : undefined);
}

export function linkOfField(code: string): { address: string; anchor: string | undefined } | undefined {
  const reference = /^\s*(?:REF|PAGEREF)\s+(\S+).*\\h/.exec(code)?.[1];
  if (reference) return { address: '', anchor: reference };
  if (!/^\s*HYPERLINK\b/.test(code)) return undefined;
  const address = /HYPERLINK\s+(?:"([^"]*)"|([^\s\\]\S*))/.exec(code);
  return { address: address?.[1] ?? address?.[2] ?? '', anchor: /\\l\s+"([^"]*)"/.exec(code)?.[1] };
}
