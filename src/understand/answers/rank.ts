import { wordsOf } from '../../language/tokenize.js';
import type { Inquiry } from './inquiry.js';
import type { Entry } from './knowledge.js';
import { isSameRequest, swapsRoles } from './same-request.js';

export interface TextPassage {
  text: string;
  heading?: string;
  level?: number;
}

/** How much of a question's weight a source must account for. Half is "do you ship to Peru" against "… to Chile". */
const LEAST = { entry: 0.66, passage: 0.75 };
/** A word in an entry's answer counts for less than one in its question. */
const IN_ANSWER = 0.7;
/** In words. "Can I return it" begins like "Can I return a gift that was opened". */
const OPENING = 3;
const SHORTEST_PASSAGE = 3;
const LONGEST_ANSWER = 320;
const SENTENCE_END = /(?<=[.!?。])\s/;

/** Makes a measure of how much of the question a text has. A rare word weighs more, and one that no text has, most. */
function coverage(asked: Set<string>, texts: Set<string>[]): (credit: (term: string) => number) => number {
  const weights = [...asked].map((term): [string, number] => [
    term,
    1 + 1 / (1 + texts.filter((text) => text.has(term)).length),
  ]);
  const total = weights.reduce((sum, [, weight]) => sum + weight, 0);
  return (credit) => weights.reduce((sum, [term, weight]) => sum + weight * credit(term), 0) / (total || 1);
}

const shared = (a: Set<string>, b: Set<string>): number => [...a].filter((term) => b.has(term)).length;

/** The entry that has these very words for a question. */
export function exactEntry(entries: Entry[], readings: string[][]): Entry | undefined {
  const said = new Set(readings.map((words) => words.join(' ')));
  return entries.find(({ questions }) => questions.some((question) => said.has(wordsOf(question).join(' '))));
}

/** All entries, the nearest first, and whether each answers the question. */
export function rankEntries(entries: Entry[], inquiry: Inquiry): { entry: Entry; answers: boolean }[] {
  const text = inquiry.said.join(' ');
  const [asked, kind] = [inquiry.termsOf(text), inquiry.kindOf(text)];
  const wordings = entries.flatMap((entry) => {
    const answer = inquiry.termsOf(entry.answer);
    return entry.questions.map((question) => ({ entry, question, answer, terms: inquiry.termsOf(question) }));
  });
  const cover = coverage(
    asked,
    wordings.map(({ terms }) => terms),
  );
  return wordings
    .map(({ entry, question, answer, terms }) => {
      const covered = cover((term) => (terms.has(term) ? 1 : answer.has(term) ? IN_ANSWER : 0));
      const common = shared(asked, terms);
      const own = common / (terms.size || 1);
      const beginsAlike = wordsOf(question).slice(0, OPENING).join() === inquiry.said.slice(0, OPENING).join();
      const isNear = covered >= LEAST.entry && (own >= 0.5 || common > 1 || (common > 0 && beginsAlike));
      const fits =
        entry.action || entry.destination
          ? common > 0 && isSameRequest(question, inquiry)
          : isNear && (kind < 0 || [-1, kind].includes(inquiry.kindOf(question)));
      const answers = fits && !swapsRoles(question, inquiry);
      return { entry, answers, score: Number(answers) + covered + own / 2 };
    })
    .sort((a, b) => b.score - a.score);
}

/** The sentences of a long passage from the one that fits best. */
function excerpt(text: string, asked: Set<string>, inquiry: Inquiry): string {
  if (text.length <= LONGEST_ANSWER) return text;
  const sentences = text.split(SENTENCE_END);
  const hits = sentences.map((sentence) => shared(asked, inquiry.termsOf(sentence)));
  const [first = '', second = ''] = sentences.slice(hits.indexOf(hits.reduce((a, b) => Math.max(a, b))));
  return first.length + second.length < LONGEST_ANSWER ? `${first} ${second}`.trim() : first;
}

export function bestPassage<Passage extends TextPassage>(
  passages: Passage[],
  inquiry: Inquiry,
): { passage: Passage; text: string } | undefined {
  const { words, vocabulary } = inquiry;
  // "How long" is answered by an amount, and not by the word "long".
  const amountWords = inquiry.find(words.asksAmount);
  const subject = inquiry.said.filter((_, at) => !amountWords.includes(at));
  const asked = inquiry.termsOf(subject.join(' '));
  const amounts = new Set(vocabulary.stemsOf(words.amounts));
  const hasAmount = (text: string): boolean =>
    /\d/.test(text) || vocabulary.stemsOf(text).some((stem) => amounts.has(stem));
  const isPointed = !amountWords.length && inquiry.kindOf(inquiry.said.join(' ')) >= 0;
  const isWeak =
    !isPointed && asked.size === 1 && subject.every((word) => vocabulary.isCommon(word) || !inquiry.termsOf(word).size);
  const asksHow = inquiry.find(words.asksHow).length > 0;
  // An instruction begins with its verb.
  const instructs = (text: string): boolean =>
    asksHow && text.split(SENTENCE_END).some((sentence) => shared(asked, inquiry.termsOf(wordsOf(sentence)[0] ?? '')));
  const texts = passages
    .filter(
      ({ text, level }) =>
        !level && !text.endsWith('?') && (wordsOf(text).length >= SHORTEST_PASSAGE || /\d/.test(text)),
    )
    .map((passage) => ({
      passage,
      terms: inquiry.termsOf(passage.text),
      heading: inquiry.termsOf(passage.heading ?? ''),
    }));
  const cover = coverage(
    asked,
    texts.map(({ terms }) => terms),
  );
  let best: { passage: Passage; score: number } | undefined;
  for (const { passage, terms, heading } of texts) {
    const covered = cover((term) => Number(terms.has(term) || heading.has(term)));
    const headed = shared(asked, heading) / (heading.size || 1);
    // One everyday word turns up anywhere, so it counts only as a heading, or with a when, where, who or why.
    if (covered < LEAST.passage || (isWeak && headed < 0.5 && !instructs(passage.text))) continue;
    if (!shared(asked, terms) && headed < 0.5) continue;
    if (amountWords.length && !hasAmount(passage.text)) continue;
    const score = covered + (headed + shared(asked, terms) / asked.size) / 4;
    if (score > (best?.score ?? 0)) best = { passage, score };
  }
  return best && { passage: best.passage, text: excerpt(best.passage.text, asked, inquiry) };
}
