import { expect } from '@open-wc/testing';
import { readers } from '../../../../src/language/en/values/index.ts';
import { textOf, tokenize } from '../../../../src/language/tokenize.ts';

/** Ten in the morning on Wednesday, 4 March 2026. */
export const SETTING = { lang: 'en-US', today: { year: 2026, month: 3, day: 4 }, minutes: 600 };

/** The surest value that covers the whole text. */
export function whole(kind, text, lang = SETTING.lang) {
  const utterance = tokenize(text);
  return readers[kind](utterance, 0, { ...SETTING, lang }).find(({ end }) => end === utterance.tokens.length)?.value;
}

/** Every reading in a sentence, with the words that it covers. */
export function found(kind, text) {
  const utterance = tokenize(text);
  return utterance.tokens.flatMap((_, at) =>
    readers[kind](utterance, at, SETTING).map((reading) => ({ ...reading, text: textOf(utterance, at, reading.end) })),
  );
}

/** Tests each text as written, and as a recognizer without case or punctuation gives it. */
export function reads(kind, show, table) {
  for (const [text, expected] of Object.entries(table)) {
    it(`reads "${text}"`, () => {
      for (const heard of [text, text.replace(/[,.]+(?=\s|$)/g, '').toLowerCase()]) {
        const value = whole(kind, heard);
        expect(value && show(value), heard).to.eql(expected);
      }
    });
  }
}

export function refuses(kind, texts) {
  for (const text of texts) it(`refuses "${text}"`, () => expect(whole(kind, text)).to.equal(undefined));
}

/** Tests which stretches of each sentence are likely to be of this kind. */
export function finds(kind, table) {
  for (const [text, expected] of Object.entries(table)) {
    it(`finds ${expected.join(' and ') || 'nothing likely'} in "${text}"`, () => {
      expect(
        found(kind, text)
          .filter(({ sure }) => sure >= 0.5)
          .map((reading) => reading.text),
      ).to.eql(expected);
    });
  }
}
