function singular(word: string): string {
  // "País" is not the plural of "pai".
  if (word.length < 4 || !word.endsWith('s') || word === 'pais') return word;
  if (word === 'paises' || word === 'meses') return word.slice(0, -2);
  return word
    .replace(/(?<=..)[oa]es$/, 'ao')
    .replace(/(?<=..[aeo])is$/, 'l')
    .replace(/ns$/, 'm')
    .replace(/(?<=[aeiou][rz])es$|(?<=e)ses$|(?<!s)s$/, '');
}

/** Takes off the plural, and the gender of endings that mostly make adjectives. The result is a key, not always a word. */
export function stem(word: string): string {
  return singular(word).replace(/(?<=.{3}(?:[ai]d|ic|iv|eir|os|ari)|.{4}an)a$/, 'o');
}

export function isOrdinary(word: string): boolean {
  return (
    word.length > 6 &&
    /([cs]ao|[cs]oes|[aei]ndo|mente|mentos?|dades?|[ai]vel|[ai]veis|ismos?|agem|agens|[aei]mos|[aei]ram|avam?|[aei]sse|ologia)$/.test(
      word,
    ) &&
    !/^(fernando|armando|orlando|rolando|arlindo|conceicao|assuncao|trindade|piedade|nascimento|sacramento|sarmento|clemente|clarisse)$/.test(
      word,
    )
  );
}

const BEFORE_E: Record<string, string> = { c: 'qu', g: 'gu' };

/** The three ways to ask for a regular verb to be done: "apagar", "apaga", "apague". */
function ordersOf(verb: string): string[] {
  const root = verb.slice(0, -2);
  return verb.endsWith('ar')
    ? [verb, `${root}a`, `${root.replace(/[cg]$/, (letter) => BEFORE_E[letter]!)}e`]
    : [verb, `${root}e`, `${root.replace(/g$/, 'j')}a`];
}

/** Those of each verb of a list that has spaces in it, with the separator between them. */
export const orders = (verbs: string, separator = ','): string => verbs.split(/\s+/).flatMap(ordersOf).join(separator);

/** The commonest forms of each regular verb of such a list, with spaces between them. */
export function conjugated(verbs: string): string {
  return verbs
    .split(/\s+/)
    .flatMap((verb) => {
      const root = verb.slice(0, -2);
      const forms = ordersOf(verb);
      const endings = verb.endsWith('ar') ? 'o am ou ava ado ada ando amos' : `o em i ia ido ida ${verb.at(-2)}u`;
      return [...forms, `${forms[2]}i`, ...endings.split(' ').map((ending) => root + ending)];
    })
    .join(' ');
}
