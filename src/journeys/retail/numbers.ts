import { NUMBERS, WORDS } from './en.js';
import type { Sentence } from './sentence.js';

export interface Read<Value> {
  value: Value;
  end: number;
}

function belowHundred(sentence: Sentence, at: number): Read<number> | undefined {
  const word = sentence.word(at);
  if (/^\d/.test(word)) return { value: Number(word), end: at + 1 };
  const tens = NUMBERS.tens.indexOf(word);
  const small = NUMBERS.small.indexOf(tens < 0 ? word : sentence.word(at + 1));
  if (tens < 0) return small < 0 ? undefined : { value: small, end: at + 1 };
  const units = small > 0 && small < 10 ? small : 0;
  return { value: 20 + tens * 10 + units, end: at + (units ? 2 : 1) };
}

const scaleAt = (sentence: Sentence, at: number): number | undefined =>
  Object.entries(NUMBERS.scales).find(([word]) => word === sentence.word(at))?.[1];

function fraction(sentence: Sentence, at: number): Read<number> | undefined {
  const fixed = sentence.lookUp<string>(NUMBERS.fixed, at);
  if (fixed) return { value: Number(fixed.key), end: fixed.end };
  const value = Number(sentence.word(at)) / Number(sentence.word(at + 1));
  return sentence.tokens[at + 1]?.joint === '/' && value > 0 && value < 1 ? { value, end: at + 2 } : undefined;
}

/** A number in digits or words: "2.5", "two hundred and fifty", "half a dozen", "one and a half". */
export function numberAt(sentence: Sentence, at: number, below = Infinity): Read<number> | undefined {
  const afterArticle = sentence.skip(WORDS.article, at);
  const implied = scaleAt(sentence, afterArticle) ? { value: 1, end: afterArticle } : undefined;
  const first = fraction(sentence, at) ?? belowHundred(sentence, at) ?? implied;
  if (!first) return undefined;
  let { value, end } = first;
  for (let scale; (scale = scaleAt(sentence, end)) && scale < below;) {
    value *= scale;
    end++;
    const start = sentence.skip(WORDS.and, end);
    // Digits after a scale start a number of their own, and so does the upper end of "one hundred and two hundred".
    const rest = scale < 100 || /^\d/.test(sentence.word(start)) ? undefined : numberAt(sentence, start, scale);
    if (rest && scaleAt(sentence, rest.end) !== scale) [value, end] = [value + rest.value, rest.end];
  }
  const half = sentence.match(NUMBERS.andAHalf, end);
  if (half) return { value: value + 0.5, end: half };
  let decimals = '';
  let next = sentence.match(NUMBERS.point, end);
  for (let digits; next && (digits = belowHundred(sentence, next));) {
    decimals += digits.value;
    end = next = digits.end;
  }
  return { value: decimals ? Number(`${Math.trunc(value)}.${decimals}`) : value, end };
}
