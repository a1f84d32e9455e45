export interface Token {
  /** As heard. */
  text: string;
  /** Lower case and without accents, for matching. */
  word: string;
  kind: 'letters' | 'digits' | 'symbol';
  /** Offsets into the utterance. */
  start: number;
  end: number;
  /** What stands between the token before and this one: spaces, hyphens, apostrophes, punctuation as in Latin. */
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
const CLAUSE_MARK = /[,.;:!?…–—]/;
/** Scripts with no spaces between words. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
let segmenter: Intl.Segmenter | undefined;

/** Letters that are written in more than one way. Devanagari's two nasal marks are used for each other. */
const VARIANTS: Record<string, string> = { ß: 'ss', œ: 'oe', æ: 'ae', '\u0901': '\u0902' };

/** Lower case, without the accents of Latin, Greek and Cyrillic letters or the nukta. Other marks are needed. */
export function fold(text: string): string {
  if (/^\w*$/.test(text)) return text.toLowerCase();
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]|\u093c|\p{Join_Control}/gu, '')
    .normalize('NFC')
    .toLowerCase()
    .replace(/[ßœæ]|\u0901/g, (letter) => VARIANTS[letter]!);
}

function* pieces(text: string): Generator<[text: string, start: number, kind: Token['kind']]> {
  const canSplit = UNSPACED.test(text) && 'Segmenter' in Intl;
  for (const { 0: piece, 1: letters, 2: digits, index } of text.matchAll(TOKEN)) {
    if (!canSplit || !letters) yield [piece, index, letters ? 'letters' : digits ? 'digits' : 'symbol'];
    else {
      segmenter ??= new Intl.Segmenter(undefined, { granularity: 'word' });
      for (const word of segmenter.segment(piece)) yield [word.segment, index + word.index, 'letters'];
    }
  }
}

export function tokenize(text: string): Utterance {
  const tokens: Token[] = [];
  for (const [piece, start, kind] of pieces(text)) {
    const previous = tokens.at(-1);
    const gap = text
      .slice(previous?.end ?? 0, start)
      .replace(/[।。؟！？]/g, '.')
      .replace(/[،、，：]/g, ',');
    const withinNumber = kind === 'digits' && previous?.kind === 'digits';
    const glued =
      !!previous && !/\s/.test(gap) && (withinNumber || !/[,;!?]/.test(gap)) && !UNSPACED.test(previous.text + piece);
    const pause = !glued && CLAUSE_MARK.test(gap);
    tokens.push({ text: piece, word: fold(piece), kind, start, end: start + piece.length, gap, glued, pause });
  }
  return { text, tokens };
}

/** The words of a text, as `tokenize` folds them. */
export function wordsOf(text: string): string[] {
  return Array.from(pieces(text), ([piece]) => fold(piece));
}

/** The text of the tokens from `start` up to, and without, `end`, as it was heard. */
export function textOf({ text, tokens }: Utterance, start: number, end: number): string {
  return start < end ? text.slice(tokens[start]?.start, tokens[end - 1]?.end) : '';
}
