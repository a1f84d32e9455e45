import { bareWords } from '../bare-words.js';
import { answerFromData, questionsForData } from './facts.js';
import type { Graph } from './graph.js';
import type { Inquiry } from './inquiry.js';
import { frequentQuestions, type Entry } from './knowledge.js';
import { bestPassage, exactEntry, rankEntries, type TextPassage } from './rank.js';

export interface Sources<Passage> {
  graph: Graph;
  title: string;
  knowledge: Entry[];
  passages(): Passage[];
}

export interface Found<Passage> {
  /** Absent where no source is good enough. */
  text?: string;
  entry?: Entry;
  passage?: Passage;
  /** Other questions that the page can answer. */
  related: string[];
}

const MOST_RELATED = 3;

/** Words that are no question get an answer only if they are an entry's, or nothing but a topic: "opening hours". */
export function findAnswer<Passage extends TextPassage>(
  inquiry: Inquiry,
  isQuestion: boolean,
  sources: Sources<Passage>,
): Found<Passage> {
  const { graph, title, knowledge } = sources;
  const entries = [...frequentQuestions(graph), ...knowledge];
  const exact = exactEntry([...knowledge, ...entries], bareWords(inquiry.said.join(' '), inquiry.vocabulary));
  const isBare = inquiry.rest([]).length === inquiry.said.length;
  const fact = !exact && (isQuestion || isBare) ? answerFromData(graph, inquiry, title) : undefined;
  if (!exact && !fact && !isQuestion) return { related: [] };

  const ranked = rankEntries(entries, inquiry);
  const entry = exact ?? (fact ? undefined : ranked.find(({ answers }) => answers)?.entry);
  const others = ranked.map((each) => each.entry).filter((other) => other !== entry);
  const first = (list: Entry[]): string[] => list.map(({ questions }) => questions[0]!);
  const inGroup = first(others.filter(({ group }) => group && group === entry?.group));
  const fromData = questionsForData(graph, inquiry, fact?.topic);
  const related = [...new Set([...inGroup, ...(fact ? fromData : []), ...first(others), ...fromData])].slice(
    0,
    MOST_RELATED,
  );
  if (fact) return { text: fact.text, related };
  return entry ? { text: entry.answer, entry, related } : { ...bestPassage(sources.passages(), inquiry), related };
}
