import { createHash } from 'node:crypto';

/** Drops the marks that end a word, and keeps those inside one, as in 3.50 or example.com. */
export function withoutPunctuation(text) {
  return text.replace(/[.,;!?]+/g, (marks, at) => (text[at + marks.length]?.trim() ? marks : ''));
}

const WAYS = {
  'as-written': (text) => text,
  'no-punctuation': withoutPunctuation,
  'lower-case': (text) => withoutPunctuation(text).toLowerCase(),
};

/** Recognizers differ, so a case is heard in one of three ways. Its id decides which, and the way becomes a tag. */
export function asHeard(testCase) {
  const names = Object.keys(WAYS);
  const [firstByte] = createHash('sha1').update(testCase.id).digest();
  const way = names[firstByte % names.length];
  return { ...testCase, say: testCase.say.map(WAYS[way]), tags: [...testCase.tags, way] };
}
