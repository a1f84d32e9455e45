import { likeness } from '../language/likeness.js';
import { listOf } from '../language/locale.js';
import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf, type Vocabulary } from '../language/vocabulary.js';
import type { Command } from '../protocol/command.js';
import { bareWords } from './bare-words.js';
import type { Request, Understanding } from './request.js';

/** A link is taken for certain from `exact`, and only when no field fits the words from `partial`. */
export const MATCH = { exact: 0.95, synonym: 0.85, partial: 0.7 };
const LONGEST_TARGET = 20;
const MOST_CHOICES = 4;

const goTo = (destination: string): Command => ({ classification: 'navigation', action: 'page_custom', destination });

/** How well spoken words name a link or a control, from 0 to 1. */
export function nameMatch(said: string[], name: string, { stem, grammar, commands, synonyms }: Vocabulary): number {
  const core = (words: string[]): string[] => {
    const start = grammar.determiners.skip(words, 0, 1);
    const bare = words.slice(
      start,
      commands.pages.skipBack(words, grammar.closers.skipBack(words, words.length, 1), 1),
    );
    return (bare.length ? bare : words).filter((word) => !grammar.and.get([word])).map(stem);
  };
  const words = wordsOf(name);
  if (words.join('') === said.join('')) return 1;
  const [wanted, offered] = [core(said), core(words)];
  const [wantedKey, offeredKey] = [wanted.join(''), offered.join('')];
  if (!wantedKey || !offeredKey) return 0;
  if (wantedKey === offeredKey) return MATCH.exact;
  if (synonyms.get(wantedKey)?.some((stems) => stems.join('') === offeredKey)) return MATCH.synonym;
  // A part of a name, or a near miss, must not be its opposite: "Don't save", "Unsubscribe".
  const isNegated = (all: string[]): boolean =>
    all.some((_, at) => grammar.exclusions.endFrom(all, at) ?? grammar.no.endFrom(all, at));
  if (isNegated(words) !== isNegated(said)) return 0;
  const differsAtFront =
    wantedKey.slice(0, 2) !== offeredKey.slice(0, 2) &&
    wantedKey.slice(-4) === offeredKey.slice(-4) &&
    wantedKey[0] !== offeredKey[0];
  const near = differsAtFront ? 0 : likeness(wantedKey, offeredKey);
  if (near >= 0.8) return MATCH.partial + 0.1 * near;
  const isPart = said.some((word) => !grammar.plain.has(word)) && wanted.every((word) => offered.includes(word));
  return isPart ? MATCH.partial : 0;
}

/** The words that "go to" or the like governs. */
export function spokenTargets({ text, locale }: Request): string[][] {
  const vocabulary = vocabularyOf(locale.lexicon);
  const readings = bareWords(text, vocabulary).filter(({ length }) => length <= LONGEST_TARGET);
  const beforeVerb = (words: string[]): string[][] => {
    const end = vocabulary.grammar.goToAfter.startTo(words, words.length);
    return end ? [words.slice(0, end), words.slice(vocabulary.commands.goTo.skip(words, 0, 1), end)] : [];
  };
  return readings
    .flatMap((words) => [
      ...vocabulary.commands.goTo.from(words, 0).map(({ end }) => words.slice(end)),
      ...beforeVerb(words),
    ])
    .filter(({ length }) => length);
}

/** "Go to pricing". `least` is how well a link's name must match. */
export function navigate(request: Request, least: number): Understanding | undefined {
  const { context, locale, setting } = request;
  const vocabulary = vocabularyOf(locale.lexicon);
  const targets = spokenTargets(request);
  if (!targets.length) return undefined;
  const scored = context.destinations.map((name) => ({
    name,
    score: Math.max(0, ...targets.map((said) => nameMatch(said, name, vocabulary))),
  }));
  const best = scored.reduce((most, { score }) => Math.max(most, score), 0);
  if (best < least) return undefined;
  const names = scored
    .filter(({ score }) => score === best)
    .map(({ name }) => name)
    .slice(0, MOST_CHOICES);
  if (names.length === 1) return { commands: names.map(goTo) };
  const choices = names.map((label) => ({ label, commands: [goTo(label)] }));
  return {
    commands: [],
    question: { prompt: locale.prompts.which(listOf(names, setting.lang, 'disjunction')), suggestions: names, choices },
  };
}
