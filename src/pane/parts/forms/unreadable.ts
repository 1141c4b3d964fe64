/** The value of a date or number field whose input can't be read. No parser of dates or numbers accepts it. */
export const UNREADABLE = 'unreadable';
