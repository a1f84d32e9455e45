import type { Locale } from '../../language/locale.js';
import { contradicts } from './contradiction.js';
import { hasFew, lacksEvidence } from './evidence.js';
import { Model, type Share } from './model.js';
import { isAmong, languageOf, meaningsOf, type Language, type Word } from './words.js';

export interface Intent {
  name: string;
  examples: string[];
  /** The examples without the values of their slots. */
  frames?: string[];
}

/** `score` is at most 1, which an example itself gets. */
export type Verdict = { name: string; score: number } | { tie: string[] } | undefined;

interface Trained {
  language: Language;
  /** By intent. */
  examples: Word[][][];
  frames: Word[][][];
  /** The intents that have each example. */
  exact: Map<string, Set<string>>;
  model: Model;
}

const LEAST_SCORE = 0.44;
/** A rival with this much of the winner's share ties with it. */
const TIE = 0.92;
/** What a rival is taken to have at least, divided by the number of intents. */
const ABSENT_RIVAL = 0.1;
/** How far speech on any subject counts as a rival. */
const OTHER_SPEECH = 0.7;
const OMISSION_COST = 0.6;
const IMPORTANCE = { light: 0.3, plain: 0.6, content: 1 };

const languages = new WeakMap<Locale, Language>();
const trained = new WeakMap<Intent[], Trained>();

/** Loads the language's thesaurus. Await it before `classify`, which understands less without. */
export async function prepare(locale: Locale): Promise<void> {
  const thesaurus = await locale.loadThesaurus?.();
  if (!languages.has(locale)) languages.set(locale, languageOf(locale.lexicon, thesaurus));
}

const textOf = (words: Word[]): string => words.map(({ text }) => text).join(' ');

function train(intents: Intent[], locale: Locale): Trained {
  const language = languages.get(locale) ?? languageOf(locale.lexicon);
  const met = new Map<string, Word[]>();
  const read = (text: string): Word[] => language.read(text, met);
  const exact = new Map<string, Set<string>>();
  const examples = intents.map(({ name, examples }) => {
    const sentences = examples.map(read).filter((words) => words.length);
    for (const text of sentences.map(textOf)) exact.set(text, (exact.get(text) ?? new Set<string>()).add(name));
    // A name such as "trackOrder" often holds the very words that matter.
    return sentences.length ? [...sentences, read(name.replace(/_|(?<=\p{Ll})(?=\p{Lu})/gu, ' '))] : [];
  });
  const frames = intents.map(({ examples, frames = examples }) => (hasFew(frames) ? frames.map(read) : []));
  // The last group stands for all other speech: it takes the credit for the words that any sentence has.
  return { language, examples, frames, exact, model: new Model([...examples, language.openings.map(read)]) };
}

/** The share of the words that the others have too, by stem or by sense. */
function coverage(words: Word[], others: Word[]): number {
  const meanings = meaningsOf(others);
  const weigh = (some: Word[]): number => some.reduce((sum, { kind }) => sum + IMPORTANCE[kind], 0);
  // Each meaning counts once, or a row of digits would outweigh all else.
  const distinct = [...new Map(words.map((word) => [word.senses[0] ?? word.stem, word])).values()];
  return weigh(distinct.filter((word) => isAmong(word, meanings))) / (weigh(distinct) || 1);
}

/** Whether every example names a subject and the sentence has none of them, as in "what did you say". */
function lacksSubject(said: Word[], examples: Word[][]): boolean {
  const subjects = examples.map((words) => words.filter(({ kind }) => kind === 'content'));
  const meanings = meaningsOf(subjects.flat());
  return subjects.every((words) => words.length) && !said.some((word) => isAmong(word, meanings));
}

function scoreOf(said: Word[], { group, share, nearest }: Share, rival: number, from: Trained): number {
  const examples = from.examples[group] ?? [];
  const example = examples[nearest] ?? [];
  if (contradicts(said, example, examples, from.language)) return 0;
  if (lacksSubject(said, examples)) return 0;
  if (lacksEvidence(said, from.frames[group] ?? [], from.language)) return 0;
  // Few examples do not show which of their words matter, so a sentence must have most of them.
  const omitted = (1 - coverage(example, said)) / examples.length;
  // Few intents make few rivals, which is no sign of being right.
  const lead = share - Math.max(rival, ABSENT_RIVAL / from.examples.length);
  return (share + lead + coverage(said, examples.flat()) - OMISSION_COST * omitted) / 2;
}

/** The intent whose examples the text is like. `intents` must not change: its model is kept by its identity. */
export function classify(text: string, intents: Intent[], locale: Locale): Verdict {
  let known = trained.get(intents);
  if (!known || known.language !== (languages.get(locale) ?? known.language)) known = train(intents, locale);
  trained.set(intents, known);

  const said = known.language.read(text);
  const exact = known.exact.get(textOf(said));
  if (exact) return verdictOf([...exact], 1);

  const all = known.model.explain(said);
  const shares = all.filter(({ group }) => group < intents.length);
  const otherSpeech = all.find(({ group }) => group === intents.length)?.share ?? 0;
  const most = shares[0]?.share ?? 0;
  const rival = Math.max(shares.find(({ share }) => share < most * TIE)?.share ?? 0, otherSpeech * OTHER_SPEECH);
  const leaders = shares
    .filter(({ share }) => share >= most * TIE)
    .sort((a, b) => a.group - b.group)
    .map((share) => ({ name: intents[share.group]?.name ?? '', score: scoreOf(said, share, rival, known) }))
    .filter(({ score }) => score >= LEAST_SCORE);
  return verdictOf(
    leaders.map(({ name }) => name),
    Math.min(leaders[0]?.score ?? 0, 1),
  );
}

function verdictOf(names: string[], score: number): Verdict {
  const [name] = names;
  if (name === undefined) return undefined;
  return names.length > 1 ? { tie: names } : { name, score };
}
