const ROMAN = Object.entries({
  m: 1000,
  cm: 900,
  d: 500,
  cd: 400,
  c: 100,
  xc: 90,
  l: 50,
  xl: 40,
  x: 10,
  ix: 9,
  v: 5,
  iv: 4,
  i: 1,
});

function roman(number: number): string {
  const [digits, value] = ROMAN.find(([, worth]) => worth <= number) ?? [];
  return digits && value ? digits + roman(number - value) : '';
}

function letters(number: number): string {
  return number > 0 ? letters(Math.floor((number - 1) / 26)) + String.fromCharCode(97 + ((number - 1) % 26)) : '';
}

/** A list item's number as a browser writes it. `type` is the list's attribute of that name. */
export function numeral(number: number, type = '1'): string {
  if (type === '1' || number < 1 || number > 3999) return String(number);
  const lower = /a/i.test(type) ? letters(number) : roman(number);
  return /[AI]/.test(type) ? lower.toUpperCase() : lower;
}
