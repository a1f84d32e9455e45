export interface Token {
  /** As heard. */
  text: string;
  /** Lower case and without accents, for matching. */
  word: string;
  kind: 'letters' | 'digits' | 'symbol';
  /** Offsets into the utterance. */
  start: number;
  end: number;
  /** What stands between the token before and this one: spaces, hyphens, apostrophes, punctuation. */
  gap: string;
  /** Written as one word with the token before: `twenty-two`, `name's`, `3rd`, `1,200.50`, `a@b.org`. */
  glued: boolean;
  /** Punctuation that ends a clause stands before it. A hint only: many recognizers give none. */
  pause: boolean;
}

export interface Utterance {
  text: string;
  tokens: Token[];
}

const TOKEN = /(\p{L}[\p{L}\p{M}\p{Join_Control}]*)|(\p{Nd}+)|[\p{S}\p{No}@#%&*/_\\]/gu;
const CLAUSE_MARK = /[,.;:!?…–—।،。，]/;

/** Letters that are written in more than one way. Devanagari's two nasal marks are used for each other. */
const VARIANTS: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae', '\u0901': '\u0902' };

/** Lower case, without the accents of Latin, Greek and Cyrillic letters or the nukta. Other marks are needed. */
export function fold(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|\u093c|\p{Join_Control}/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßœæ]|\u0901/g, (letter) => VARIANTS[letter]!);
}

export function tokenize(text: string): Utterance {
  const tokens: Token[] = [];
  for (const match of text.matchAll(TOKEN)) {
    const previous = tokens.at(-1);
    const gap = text.slice(previous?.end ?? 0, match.index);
    const kind = match[1] ? 'letters' : match[2] ? 'digits' : 'symbol';
    const withinNumber = kind === 'digits' && previous?.kind === 'digits';
    const glued = previous !== undefined && !/\s/.test(gap) && (withinNumber || !/[,;!?]/.test(gap));
    tokens.push({
      text: match[0],
      word: fold(match[0]),
      kind,
      start: match.index,
      end: match.index + match[0].length,
      gap,
      glued,
      pause: !glued && CLAUSE_MARK.test(gap),
    });
  }
  return { text, tokens };
}

/** The words of a text, as `tokenize` folds them. */
export function wordsOf(text: string): string[] {
  return Array.from(text.matchAll(TOKEN), ([token]) => fold(token));
}

/** The text of the tokens from `start` up to, and without, `end`, as it was heard. */
export function textOf({ text, tokens }: Utterance, start: number, end: number): string {
  return start < end ? text.slice(tokens[start]?.start, tokens[end - 1]?.end) : '';
}
