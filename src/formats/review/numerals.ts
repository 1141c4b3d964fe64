import { roman } from '../docx/model/numerals';

function letters(number: number): string {
  return number > 0 ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';
}

/** A list item's number as a browser writes it. `type` is the list's attribute of that name. */
export function numeral(number: number, type = '1'): string {
  if (type === '1' || number < 1 || number > 3999) return String(number);
  const lower = /a/i.test(type) ? letters(number) : roman(number);
  return /[AI]/.test(type) ? lower.toUpperCase() : lower;
}
