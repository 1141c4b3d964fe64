const WRITTEN_OUT: Partial<Record<string, string>> = { ä: 'ae', ö: 'oe', ü: 'ue', ß: 'ss' };
const UMLAUTS: Partial<Record<string, string>> = { a: 'ä', o: 'ö', u: 'ü', s: 'ß' };
const MAX_READINGS = 8;

/** The word with an umlaut at each choice of the places where one may be meant, the fewest first. */
function readingsOf(word: string, meant: RegExp): string[] {
  let readings = [''];
  word.split(meant).forEach((piece, index) => {
    const choices = index % 2 === 0 ? [piece] : [piece, UMLAUTS[piece.charAt(0)] ?? piece];
    readings = choices.flatMap((choice) => readings.map((start) => start + choice)).slice(0, MAX_READINGS);
  });
  return readings;
}

/** The ways in which a word may be stored: with umlauts composed or not, written out, or left without their dots. */
export function spellingsOf(typed: string): string[] {
  const word = typed.toLowerCase().normalize('NFC');
  const writtenOut = word.replace(/[äöüß]/g, (letter) => WRITTEN_OUT[letter] ?? letter);
  const bare = word.normalize('NFD').replace(/\p{M}/gu, '');
  const guesses = /[äöü]|[aou]e/.test(word) ? [] : readingsOf(word, /([aou])/);
  const readings = [word, bare, ...readingsOf(writtenOut, /([aou]e|ss)/), ...guesses];
  return [...new Set(readings.flatMap((reading) => [reading, reading.normalize('NFD')]))].filter(Boolean);
}
