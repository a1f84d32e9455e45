/** How a language is written. */
export interface Writing {
  /** Matches, with no width, where one written word holds two: "d'|oignons", "Zug|ticket". */
  breaks?: RegExp;
  hasDecimalComma?: boolean;
}

export interface Token {
  /** Folded. A number has a decimal point and no other mark. */
  word: string;
  /** Offsets into the text. */
  start: number;
  end: number;
  /** Broken off the token before. */
  isGlued: boolean;
}

const DEVANAGARI_ZERO = 0x966;

/** Lower case, without apostrophes and the marks that spellings differ in: accents, the nukta, the moon of a nasal. */
export const fold = (text: string): string =>
  text
    .toLowerCase()
    .normalize('NFD')
    .replace(/[\u0300-\u036f]|[\u093c'’]|\u200c|\u200d/g, '')
    .replace(/\u0901/g, '\u0902')
    .replace(/ß/g, 'ss')
    .replace(/œ/g, 'oe');

const withLatinDigits = (text: string): string =>
  text.replace(/[०-९]/g, (digit) => String(digit.charCodeAt(0) - DEVANAGARI_ZERO));

const WORD = /[\p{L}\p{M}](?:[\p{L}\p{M}]|\u200c|\u200d)*(?:['’][\p{L}\p{M}]+)*|[\p{Sc}&@%]/u.source;
const WITH_POINT = new RegExp(String.raw`\d+(?:(?:,\d\d){0,3},\d{3}(?!\d))*(?:\.\d+)?|${WORD}`, 'gu');
const WITH_COMMA = new RegExp(String.raw`\d+(?:[.\xa0\u202f]\d{3}(?!\d)| 000(?!\d))*(?:[.,]\d+)?|${WORD}`, 'gu');

/** Digits as `Number` reads them. */
export const plainDigits = (digits: string, { hasDecimalComma }: Writing): string =>
  hasDecimalComma ? digits.replace(/\s|\.(?=\d{3}(?!\d))/g, '').replace(',', '.') : digits.replaceAll(',', '');

export function tokensOf(text: string, writing: Writing): Token[] {
  const { breaks, hasDecimalComma } = writing;
  return [...withLatinDigits(text).matchAll(hasDecimalComma ? WITH_COMMA : WITH_POINT)].flatMap(
    ({ 0: said, index }) => {
      let end = index;
      return (breaks ? said.split(breaks) : [said]).map((part, at) => ({
        word: /^\d/.test(part) ? plainDigits(part, writing) : fold(part),
        start: end,
        end: (end += part.length),
        isGlued: at > 0,
      }));
    },
  );
}

export const wordsOf = (text: string, writing: Writing = {}): string[] =>
  tokensOf(text, writing).map(({ word }) => word);

/** The tokens as a list of phrases has them. */
export const phraseOf = (tokens: readonly Pick<Token, 'word' | 'isGlued'>[]): string =>
  tokens.map(({ word, isGlued }, at) => (at && !isGlued ? ' ' : '') + word).join('');

/** A name as it is compared with another. */
export const keyOf = (text: string): string => wordsOf(text).join(' ');
