import { isThing, typesOf, type Graph } from './graph.js';

/** A question that a site has an answer for. */
export interface KnowledgeEntry {
  /** One wording, or several. */
  question: string | string[];
  answer: string;
  /** The entries of a group are offered after each other. */
  group?: string;
  destination?: string;
  /** A custom command to send. */
  action?: string;
  payload?: unknown;
}

export type Entry = Omit<KnowledgeEntry, 'question'> & { questions: string[] };

const MOST_ENTRIES = 5_000;
const LONGEST_JSON = 2_000_000;

const isText = (value: unknown): value is string => typeof value === 'string' && !!value.trim();

/** The entries that are well formed, and what is wrong with the others. */
export function readKnowledge(given: unknown): { entries: Entry[]; problems: string[] } {
  if (!Array.isArray(given))
    return { entries: [], problems: given === undefined ? [] : ['knowledge must be an array.'] };
  const problems = given.length > MOST_ENTRIES ? [`knowledge may have at most ${MOST_ENTRIES} entries.`] : [];
  const entries = given.slice(0, MOST_ENTRIES).flatMap((entry: unknown, at) => {
    const { question, answer, group, destination, action, payload } = isThing(entry)
      ? entry
      : ({} as Record<string, unknown>);
    const questions: unknown[] = [question].flat();
    const [wrong] =
      Object.entries({ group, destination, action }).find(([, value]) => typeof (value ?? '') !== 'string') ?? [];
    if (!questions.length || !questions.every(isText))
      problems.push(`knowledge[${at}].question must be a text or a list of texts.`);
    else if (!isText(answer)) problems.push(`knowledge[${at}].answer must be a text.`);
    else if (wrong) problems.push(`knowledge[${at}].${wrong} must be a text.`);
    else {
      const text = (value: unknown): string | undefined => (isText(value) ? value.trim() : undefined);
      return {
        questions,
        answer: answer.trim(),
        group: text(group),
        destination: text(destination),
        action: text(action),
        payload,
      };
    }
    return [];
  });
  return { entries, problems };
}

/** The same for the JSON inside a `<voice-assist>`: `{ "knowledge": [...] }`. */
export function parseKnowledge(json: string): ReturnType<typeof readKnowledge> {
  if (json.length > LONGEST_JSON)
    return { entries: [], problems: [`The JSON in <voice-assist> may have at most ${LONGEST_JSON} characters.`] };
  try {
    const given: unknown = JSON.parse(json.trim());
    return readKnowledge((isThing(given) && given.knowledge) || null);
  } catch (error) {
    return { entries: [], problems: [`The JSON in <voice-assist> is not valid: ${(error as Error).message}`] };
  }
}

export function frequentQuestions(graph: Graph): Entry[] {
  return graph.all.flatMap((thing) => {
    if (!typesOf(thing).includes('Question')) return [];
    const question = graph.text(thing, 'name', 'text');
    const [accepted] = graph.values(thing, 'acceptedAnswer');
    const answer = isThing(accepted) ? graph.text(accepted, 'text') : graph.text(thing, 'acceptedAnswer');
    return question && answer ? { questions: [question], answer } : [];
  });
}
