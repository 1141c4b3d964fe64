import type { XmlElement } from '../../../xml/element';
import { NOISE } from '../noise';
import { isOn, wordAttribute } from '../package/canonical';
import { symbolIn } from './symbols';

/** These show nothing in Word either. */
const INVISIBLE = /^\s*(XE|TC|TA|RD|SET|ASK|PRIVATE|FORMTEXT|HYPERLINK|$)/;

export interface Link {
  /** Empty for a place in the same document. */
  address: string;
  anchor: string | undefined;
}

function formState(data: XmlElement | undefined): string | undefined {
  const [box, list] = [data?.element('checkBox'), data?.element('ddList')];
  if (box) return isOn(box.element('checked') ?? box.element('default')) ? '☒' : '☐';
  const chosen = Number(wordAttribute(list?.element('result') ?? list?.element('default')) ?? 0);
  return wordAttribute(list?.elements('listEntry')[chosen]);
}

/** A simple or a complex field. It is complete once its story has been read. */
export class Field {
  code: string;
  /** Whether the file holds what it shows. */
  hasResult: boolean;
  /** False for a complex field that lacks the mark between code and result. */
  isSeparated: boolean;
  isEnded: boolean;
  /** What a check box or a drop-down shows. */
  readonly state: string | undefined;

  /** `start` is a `fldSimple`, or the `fldChar` that begins a complex field. */
  constructor(start: XmlElement) {
    this.code = wordAttribute(start, 'instr') ?? '';
    this.isEnded = this.isSeparated = start.name === 'fldSimple';
    this.hasResult = this.isSeparated && start.descendants('r').length > 0;
    this.state = formState(start.element('ffData'));
  }

  /** What it shows without a stored result. Undefined where only Word knows. */
  get computedText(): string | undefined {
    const [, number, font] = /^\s*SYMBOL\s+(\w+)(?:.*\\f\s+"([^"]*)")?/.exec(this.code) ?? [];
    return this.state ?? (number ? symbolIn(font, Number(number)) : INVISIBLE.test(this.code) ? '' : undefined);
  }

  get link(): Link | undefined {
    const reference = /^\s*(?:REF|PAGEREF)\s+(\S+).*\\h/.exec(this.code)?.[1];
    if (reference) return { address: '', anchor: reference };
    if (!/^\s*HYPERLINK\b/.test(this.code)) return undefined;
    const address = /HYPERLINK\s+(?:"([^"]*)"|([^\s\\]\S*))/.exec(this.code);
    return { address: address?.[1] ?? address?.[2] ?? '', anchor: /\\l\s+"([^"]*)"/.exec(this.code)?.[1] };
  }

  /** The code without the spaces and the switch that word processors add and drop. */
  get plainCode(): string {
    return this.code
      .replace(/\\\* MERGEFORMAT/i, '')
      .replace(/\s+/g, ' ')
      .trim();
  }

  /** The word processor works its result out anew, as for a page number. */
  get isLive(): boolean {
    return NOISE.has('field', /\w+|\S/.exec(this.code)?.[0].toUpperCase() ?? '');
  }
}

export type FieldMarkType = 'begin' | 'code' | 'separate' | 'end';

/** Follows the complex fields of a story, which nest and may span paragraphs. */
export class OpenFields {
  /** The open fields that have come to their result. It is replaced and never changed, so nodes can share it. */
  showing: readonly Field[] = [];
  private readonly open: Field[] = [];
  private readonly begunInParagraph = new Set<Field>();

  /** The field whose code any text at this place belongs to. */
  get inCode(): Field | undefined {
    const field = this.open.at(-1);
    return field && !field.hasResult && this.begunInParagraph.has(field) ? field : undefined;
  }

  /** A field that never comes to its result must not swallow the rest of the story. */
  endParagraph(): void {
    if (this.begunInParagraph.size > 0) this.begunInParagraph.clear();
  }

  /** Takes in a `fldChar` or an `instrText`. Undefined if it belongs to no field. */
  note(element: XmlElement): { type: FieldMarkType; field: Field; text: string } | undefined {
    const type = wordAttribute(element, 'fldCharType');
    if (type === 'begin') {
      const field = new Field(element);
      this.open.push(field);
      this.begunInParagraph.add(field);
      return { type, field, text: '' };
    }
    const field = this.open.at(-1);
    if (!field) return undefined;
    if (!type) {
      field.code += element.text();
      return { type: 'code', field, text: '' };
    }
    if (type === 'separate') {
      field.isSeparated = true;
      field.hasResult = field.state === undefined;
      if (field.hasResult && this.showing.at(-1) !== field) this.showing = [...this.showing, field];
      return { type, field, text: '' };
    }
    this.open.pop();
    field.isEnded = true;
    if (this.showing.at(-1) === field) this.showing = this.showing.slice(0, -1);
    const text = field.hasResult ? '' : (field.computedText ?? '');
    const outer = this.inCode;
    if (outer) outer.code += text;
    return { type: 'end', field, text: outer ? '' : text };
  }
}
