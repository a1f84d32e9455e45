/** Takes off plural, tense and adverb endings. The result is a key to compare by, not always a word. */
export function stem(word: string): string {
  if (word.length < 4) return word;
  const base = word.replace(/(?<![sui])s$/, '');
  const root = base.replace(/(?<=[aeiouy].|.[aeiouy][^aeiou]{2}|.{3}[aeiouy])(ing|ed)$|(?<=.{5})ly$/, '');
  return root.length < 4
    ? root
    : root
        .replace(/e$/, '')
        .replace(/(?<=[^aeiou])y$/, 'i')
        .replace(/([^aeiou])\1$/, '$1');
}

export function isOrdinary(word: string): boolean {
  return (
    word.length > 6 && /(ing|ed|[^r]ly|ful|ous|ive|[ai]ble|[st]ion|ment|ness|ical|ist|arian|ize|less)s?$/.test(word)
  );
}
