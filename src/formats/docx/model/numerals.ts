const ROMAN = { m: 1000, cm: 900, d: 500, cd: 400, c: 100, xc: 90, l: 50, xl: 40, x: 10, ix: 9, v: 5, iv: 4, i: 1 };
/** Letters and Roman numerals grow with the number, and a file can name any start. */
const LARGEST = 32767;

export function roman(number: number): string {
  let [text, rest] = ['', number];
  for (const [letters, value] of Object.entries(ROMAN)) for (; rest >= value; rest -= value) text += letters;
  return text;
}

/** After the last sign, Word goes on with the first one doubled. */
function repeating(signs: string, number: number): string {
  return signs.charAt((number - 1) % signs.length).repeat(Math.ceil(number / signs.length));
}

/** A number in one of Word's formats. Those that depend on a language are given in digits. */
export function numeral(number: number, format: string | undefined): string {
  if (format === 'none' || format === 'bullet') return '';
  if (format === 'decimalZero') return String(number).padStart(2, '0');
  if (number < 1 || number > LARGEST) return String(number);
  if (format === 'upperRoman' || format === 'upperLetter')
    return numeral(number, format.replace('upper', 'lower')).toUpperCase();
  if (format === 'lowerRoman') return roman(number);
  if (format === 'lowerLetter') return repeating('abcdefghijklmnopqrstuvwxyz', number);
  return format === 'chicago' ? repeating('*†‡§', number) : String(number);
}
