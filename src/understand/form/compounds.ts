import { tokenize, type Token } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';

const SHORTEST_PART = 3;
/** "Rechnung-s-adresse", "Firme-n-name". */
const LONGEST_LINK = 2;

/** The two known words that a word is made of. */
function halvesOf(word: string, { stem, purposeLabels, roles, isCommon, grammar }: Vocabulary): string[] | undefined {
  const isKnown = (part: string): boolean =>
    part.length >= SHORTEST_PART &&
    (!!purposeLabels.get([stem(part)]) || Object.values(roles).some(({ labels }) => labels.get([stem(part)])));
  for (let cut = SHORTEST_PART; cut <= word.length - SHORTEST_PART; cut++) {
    if (!isKnown(word.slice(cut))) continue;
    const fronts = Array.from({ length: LONGEST_LINK + 1 }, (_, link) => word.slice(0, cut - link));
    const front = fronts.find(isKnown) ?? fronts.find((part) => part.length > SHORTEST_PART && isCommon(part));
    if (front && !grammar.plain.has(front)) return [front, word.slice(cut)];
  }
  return undefined;
}

/** The tokens of a label, with its compounds taken apart where the language has them. `keeps` spares some. */
export function labelTokens(label: string, vocabulary: Vocabulary, keeps?: (word: string) => unknown): Token[] {
  const tokens = tokenize(label).tokens.slice(0, 30);
  if (!vocabulary.syntax.compounds) return tokens;
  return tokens.flatMap((token) => {
    const halves = token.word.length < 40 && !keeps?.(token.word) && halvesOf(token.word, vocabulary);
    return halves ? halves.map((word, at) => ({ ...token, word, gap: at ? '' : token.gap })) : token;
  });
}
