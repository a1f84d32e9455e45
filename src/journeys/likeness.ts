/** Spellings in Latin letters that sound alike get the same key. */
export const soundOf = (word: string): string =>
  word
    .replace(/ph/g, 'f')
    .replace(/c(?=[eiy])|z/g, 's')
    .replace(/c(?!h)|q/g, 'k')
    .replace(/([bdgjkrtw])h/g, '$1')
    .replace(/w/g, 'v')
    .replace(/ee|ea|ie|ey$|y/g, 'i')
    .replace(/oo|ou/g, 'u')
    .replace(/(.)\1+/g, '$1');

/** How many edits a misheard word of this length may be away. */
export const editsAllowed = (length: number): number => (length < 5 ? 0 : length < 9 ? 1 : 2);

/** The number of edits between two words, or more than `most` as soon as that is certain. */
export function distance(a: string, b: string, most: number): number {
  if (Math.abs(a.length - b.length) > most) return most + 1;
  const row = Array.from({ length: b.length + 1 }, (_, at) => at);
  for (let i = 1; i <= a.length; i++) {
    let diagonal = row[0]!;
    let least = (row[0] = i);
    for (let j = 1; j <= b.length; j++) {
      const cost = Math.min(row[j]! + 1, row[j - 1]! + 1, diagonal + (a[i - 1] === b[j - 1] ? 0 : 1));
      diagonal = row[j]!;
      least = Math.min(least, (row[j] = cost));
    }
    if (least > most) return most + 1;
  }
  return row[b.length]!;
}
