/** Their stems would be those of other words: "Daten" and "date", the verb "anreisen" and the field "Anreise". */
const UNCHANGED = new Set([
  'daten',
  'ohne',
  'eure',
  'viele',
  'links',
  'kuchen',
  'eins',
  'anders',
  'morgens',
  'anreisen',
  'abreisen',
]);

/** "-er" also makes other words and many names ("Alter", "Fischer"), so it comes off only where it is surely an ending. */
const ENDING_ER =
  /(?<=^(?:kind|land|buch|bild|feld|haus|mann|rad|lied|wort|mitglied|erwachsen|gross|klein|neu|rot|blau|grun|gelb|gut|ander|kein|ein|mein|dies|jed|privat)|...(?:ig|lich|isch|bar|los|end|ell|iv|st))e[rm]n?$/;

/** Takes off the endings of number, case and person. The result is a key to compare by, not always a word. */
export function stem(word: string): string {
  if (UNCHANGED.has(word)) return word;
  // An umlaut is folded to its vowel, and attributes write it with an "e".
  const folded = word.replace(/(?<![aeq])([aou])e(?=.)/g, '$1');
  const withoutS = (form: string): string => form.replace(/(?<=..[^siu])s$/, '');
  return withoutS(
    withoutS(folded)
      .replace(/(?<=...in)nen$/, '')
      .replace(ENDING_ER, '')
      .replace(/(?<=...)en?$|(?<=..e[lr])n$/, ''),
  );
}

const DERIVED =
  /...(ung|heit|keit|schaft|tion|itat|ismus|nis|lich|isch|bar|los|sam|voll|ieren|iere|iert|[lnrst]ig|zehn|zig|hundert|tausend|erin|istin|entin|eurin)(e[mnrs]?)?$/;
/** "Gerhart", "Bertolt" and "Behrendt" are none. */
const PARTICIPLE = /^((ab|an|auf|aus|ein|mit|um|vor|zu)?ge(?!r[dhlt])|be(?!r)|ver|ent|uber).{3,}[^d]t$/;

export function isOrdinary(word: string): boolean {
  return word.length > 6 && word.length < 60 && (DERIVED.test(word) || PARTICIPLE.test(word));
}
