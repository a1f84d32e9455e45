const pairs = (letters: string, sounds: string): Map<string, string> =>
  new Map(sounds.split(' ').map((sound, at) => [letters[at]!, sound]));

const CONSONANTS = pairs(
  'कखगघङचछजझञटठडढणतथदधनपफबभमयरलळवशषसह',
  'k kh g gh n ch ch j jh n t th d dh n t th d dh n p f b bh m y r l l v sh sh s h',
);
const SOUNDS = 'a i i u u ri e ai o au o';
const SIGNS = pairs('ािीुूृेैोौॉ', SOUNDS);
const OTHERS = pairs('आइईउऊऋएऐओऔऑअं', `${SOUNDS} a n`);
const VIRAMA = '्';

/** A folded name in Latin letters, near enough to be compared by its sound. */
export function inLatin(name: string): string {
  const spelled = [...name].map((letter, at, all) => {
    const consonant = CONSONANTS.get(letter);
    if (!consonant) return letter === VIRAMA ? '' : (SIGNS.get(letter) ?? OTHERS.get(letter) ?? letter);
    const next = all[at + 1] ?? ' ';
    return next === VIRAMA || next === ' ' || SIGNS.has(next) ? consonant : `${consonant}A`;
  });
  // A consonant's own vowel is silent between two other syllables: "Patna".
  return spelled
    .join('')
    .replace(/(?<=[aeiouA][^aeiouA ]h?)A(?=[^aeiouA ]h?[aeiou])/g, '')
    .toLowerCase()
    .replace(/n(?=[bp])/g, 'm')
    .replace(/ova\b/, 'oa');
}
