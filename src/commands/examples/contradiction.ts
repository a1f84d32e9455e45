import { isAmong, meaningsOf, type Language, type Word } from './words.js';

/** How many words after a negator it denies, not counting light ones. */
const REACH = 2;

function deniedIn(words: Word[], { negators, appeals }: Language): Word[] {
  const texts = words.map(({ text }) => text);
  const denied: Word[] = [];
  let reach = 0;
  let appealEnd = 0;
  words.forEach((word, at) => {
    appealEnd = Math.max(appealEnd, appeals.endFrom(texts, at) ?? 0);
    if (at < appealEnd) return;
    if (negators.has(word.text)) reach = REACH;
    else if (word.kind !== 'light' && reach-- > 0) denied.push(word);
  });
  return denied;
}

function isNegation(said: Word[], nearest: Word[], examples: Word[][], language: Language): boolean {
  const denied = deniedIn(said, language);
  const denials = examples.map((example) => deniedIn(example, language));
  if (denied.length) {
    const meant = meaningsOf(nearest);
    const deniedToo = meaningsOf(denials.flat());
    return denied.some((word) => isAmong(word, meant)) && !denied.some((word) => isAmong(word, deniedToo));
  }
  // The other way round: "I like it", where the examples only ever say "I don't like it".
  if (said.some(({ text }) => language.negators.has(text))) return false;
  const affirmed = meaningsOf(examples.flatMap((words, at) => words.filter((word) => !denials[at]?.includes(word))));
  const stems = new Set(said.map(({ stem }) => stem));
  const nearestDenied = deniedIn(nearest, language);
  return nearestDenied.length > 0 && nearestDenied.every((word) => stems.has(word.stem) && !isAmong(word, affirmed));
}

function isOpposite(said: Word[], nearest: Word[], examples: Word[][], { opposites }: Language): boolean {
  const [spoken, meant, known] = [said, nearest, examples.flat()].map(meaningsOf);
  const has = (meanings?: Set<string>, side?: string[]): boolean => !!side?.some((key) => meanings?.has(key));
  const swaps = (one?: string[], other?: string[]): boolean =>
    has(spoken, one) && !has(spoken, other) && has(meant, other) && !has(known, one);
  return opposites.some(([one, other]) => swaps(one, other) || swaps(other, one));
}

/** Whether a sentence has the words of the example nearest to it, and asks for the reverse. */
export function contradicts(said: Word[], nearest: Word[], examples: Word[][], language: Language): boolean {
  return isNegation(said, nearest, examples, language) || isOpposite(said, nearest, examples, language);
}
