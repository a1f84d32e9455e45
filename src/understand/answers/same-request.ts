import { wordsOf } from '../../language/tokenize.js';
import { splitList } from '../../language/vocabulary.js';
import type { Inquiry } from './inquiry.js';

/** The terms that come first after each of the markers. */
function termsAfter(markers: string, text: string, inquiry: Inquiry): string[] {
  const [words, marks] = [wordsOf(text), splitList(markers)];
  return words.flatMap((word, at) =>
    marks.includes(word) ? [...inquiry.termsOf(words.slice(at + 1).join(' '))].slice(0, 1) : [],
  );
}

/** Whether the same things have changed places, as in "from A to B" and "from B to A". */
export function swapsRoles(question: string, inquiry: Inquiry): boolean {
  const roles = (text: string): { from: string[]; to: string[]; terms: Set<string> } => ({
    from: termsAfter(inquiry.words.roles.from, text, inquiry),
    to: termsAfter(inquiry.words.roles.to, text, inquiry),
    terms: inquiry.termsOf(text),
  });
  const [said, own] = [roles(inquiry.said.join(' ')), roles(question)];
  const pairs = [
    [said, own],
    [own, said],
  ] as const;
  return (
    pairs.some(([a, b]) => a.from.some((term) => b.to.includes(term) && !b.from.includes(term))) ||
    pairs.every(([a, b]) => a.to.some((term) => b.terms.has(term) && !b.to.includes(term)))
  );
}

/** Whether the words ask for just what the question does, which an entry needs before it may act. */
export function isSameRequest(question: string, inquiry: Inquiry): boolean {
  const { words, vocabulary } = inquiry;
  const read = (text: string): { terms: Set<string>; particles: string[]; stance: string } => {
    const all = wordsOf(text);
    const find = (phrases: string): number[] => inquiry.find(phrases, all.map(vocabulary.stem));
    const how = find(words.asksHow);
    const rest = all.filter((_, at) => !how.includes(at)).join(' ');
    const firstTerm = all.findIndex((word) => inquiry.termsOf(word).size);
    const asksAbout = !how.length && find(words.asksAbout).some((at) => at <= firstTerm);
    return {
      terms: inquiry.termsOf(rest),
      particles: all.filter((word) => splitList(words.particles).includes(word)),
      stance: [asksAbout && inquiry.kindOf(text), !how.length && find(words.denials).length > 0].join(),
    };
  };
  const [said, own] = [read(inquiry.said.join(' ')), read(question)];
  const idle = inquiry.termsOf(words.urging);
  return (
    said.stance === own.stance &&
    [...own.terms].every((term) => said.terms.has(term) || idle.has(term)) &&
    [...said.terms].every((term) => own.terms.has(term) || idle.has(term)) &&
    (!said.particles.length || own.particles.every((word) => said.particles.includes(word)))
  );
}
