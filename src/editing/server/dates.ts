/** A server may store "no date" as the year 1 or as the start of 1970, so only later years count. */
export function realDate(date: Date | null | undefined): Date | undefined {
  return date && date.getUTCFullYear() > 1970 ? date : undefined;
}

/** As a datetime-local field has it: in the computer's time zone, to the minute. */
export function toFieldText(date: Date): string {
  return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
}

/** Reads a datetime-local field. `Date` alone would turn 31 June, or the hour that summer time skips, into another time. */
export function fromFieldText(text: string): Date | undefined {
  const date = /^\d{4}-\d\d-\d\dT\d\d:\d\d(:[\d.]+)?$/.test(text) ? realDate(new Date(text)) : undefined;
  return date && text.startsWith(toFieldText(date)) ? date : undefined;
}
