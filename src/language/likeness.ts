/** The edits that turn one text into the other, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  let [twoBack, previous]: number[][] = [[], Array.from({ length: b.length + 1 }, (_, index) => index)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (twoBack?.[j - 2] ?? Infinity) + 1 : Infinity;
      const replaced = (previous?.[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1);
      row.push(Math.min((previous?.[j] ?? 0) + 1, (row[j - 1] ?? 0) + 1, replaced, swapped));
    }
    [twoBack, previous] = [previous, row];
  }
  return previous?.[b.length] ?? 0;
}

/** Letters that sound alike in the Latin script, made one. */
export function sound(text: string): string {
  return text
    .replace(/ph/g, 'f')
    .replace(/c(?=[eiy])|z/g, 's')
    .replace(/ck|ch(?=[lr])|c(?!h)|q/g, 'k')
    .replace(/x/g, 'ks')
    .replace(/^kn|^wr|gh|(?<![cst])h|e$/g, (silent) => (silent.length === 2 && silent !== 'gh' ? silent.slice(1) : ''))
    .replace(/(?<!^)[aeiouy]+/g, 'a')
    .replace(/(.)\1+/g, '$1');
}

/** How alike two folded texts are in spelling or sound, from 0 to 1. Texts of very different length get 0 at once. */
export function likeness(a: string, b: string): number {
  if (a === b) return 1;
  const longest = Math.max(a.length, b.length);
  if (Math.abs(a.length - b.length) > longest / 3 || longest > 60) return 0;
  const spelling = 1 - editDistance(a, b) / longest;
  return spelling >= 0.5 && longest > 3 && sound(a) === sound(b) ? Math.max(spelling, 0.85) : spelling;
}
