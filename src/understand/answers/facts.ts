import type { Topic } from '../../language/answering.js';
import { listOf } from '../../language/locale.js';
import { splitList } from '../../language/vocabulary.js';
import { sayDate, sayDuration, sayMoney, sayQuantity } from './formats.js';
import { isThing, localName, typesOf, type Graph, type Thing } from './graph.js';
import { dayWords, sayHours } from './hours.js';
import type { Inquiry } from './inquiry.js';
import { READERS } from './topics.js';

/** One way to take a question. */
interface Reading {
  /** The places of the words that it explains. */
  used: number[];
  also?: string;
  /** It may be about whoever stands behind the page's subject. */
  isContact?: boolean;
  say(thing: Thing): string | undefined;
}

const MOST_NAMED = 3;
const CONTACT: Topic[] = ['phone', 'email', 'hours', 'address'];
const ATTENDING: Topic[] = ['starts', 'ends', 'address', 'availability', 'price'];
const BEHIND = ['location', 'organizer', 'provider', 'publisher', 'seller'];
/** Structure, and what a topic says better. */
const UNSAID =
  /^(@.*|name|url|image|item|position|offers|review|mainEntity|itemListElement|potentialAction|openingHours.*|price|availability)$/;

const spaced = (key: string): string => key.replace(/(?<=[a-z])(?=[A-Z])/g, ' ').toLowerCase();

function sayTopic(topic: Topic, thing: Thing, graph: Graph, inquiry: Inquiry): string | undefined {
  const name = graph.nameOf(thing);
  if (topic === 'hours') return sayHours(thing, name, graph, inquiry);
  const status = ATTENDING.includes(topic) ? graph.terms(thing, 'eventStatus') : [];
  const calledOff = Object.entries(inquiry.words.calledOff).find(([key]) => status.includes(key));
  if (calledOff) return calledOff[1](name);
  const value = READERS[topic](thing, graph, inquiry);
  return value && inquiry.words.say[topic](name, value);
}

function sayValue(value: unknown, graph: Graph, lang: string): string | undefined {
  const text = graph.text({ value }, 'value');
  const amount = isThing(value) && graph.text(value, 'value');
  if (!amount) {
    if (!text || /^https?:/.test(text)) return text?.includes('//schema.org/') ? spaced(localName(text)) : undefined;
    return /^P[\dT]\w+[DHMS]$/.test(text)
      ? sayDuration(text, lang)
      : /^\d{4}-\d\d-\d\d(T|$)/.test(text)
        ? sayDate(text, lang)
        : text;
  }
  const [currency, code = '', unit = code] = ['currency', 'unitCode', 'unitText'].map((key) => graph.text(value, key));
  return currency ? sayMoney(amount, currency, lang) : (sayQuantity(amount, code, lang) ?? `${amount} ${unit}`.trim());
}

/** Every other property that the question names, by its own name or an everyday one. */
function propertyReadings(graph: Graph, inquiry: Inquiry): Reading[] {
  const { words, setting } = inquiry;
  const extrasOf = (thing: Thing): Thing[] => graph.things(thing, 'additionalProperty');
  const keys = new Set(
    graph.all.flatMap((thing) => [...Object.keys(thing), ...extrasOf(thing).map((extra) => graph.nameOf(extra))]),
  );
  return [...keys].flatMap((key) => {
    const names = Object.hasOwn(words.properties, key)
      ? `${words.properties[key]},${spaced(key)}`
      : spaced(key).replaceAll(',', ' ');
    const used = UNSAID.test(key) ? [] : inquiry.find(names);
    const say = (thing: Thing): string | undefined => {
      const values = [
        ...[thing, ...graph.things(thing, 'nutrition')].flatMap((each) => graph.values(each, key)),
        ...extrasOf(thing).filter((extra) => graph.nameOf(extra) === key && graph.text(extra, 'value')),
      ].flatMap((value) => sayValue(value, graph, setting.lang) ?? []);
      return values.length
        ? words.property(graph.nameOf(thing), splitList(names)[0]!, listOf(values, setting.lang))
        : undefined;
    };
    return used.length ? { used: [...used, ...inquiry.find(words.asksAmount)], say } : [];
  });
}

/** The things that the words may mean, the likeliest group first. Every word must be accounted for. */
function candidates({ used, also = '', isContact }: Reading, graph: Graph, inquiry: Inquiry, title: string): Thing[][] {
  const { stemsOf } = inquiry.vocabulary;
  const allowed = stemsOf(also);
  const rest = inquiry.rest(used).filter((stem) => !allowed.includes(stem));
  const vague = stemsOf(inquiry.words.things);
  const naming = rest.filter((stem) => !vague.includes(stem));
  const behind = isContact ? graph.subjects.flatMap((thing) => BEHIND.flatMap((key) => graph.things(thing, key))) : [];
  const subjects = new Set(graph.subjects);
  const inTitle = new Set(stemsOf(title));
  const groups = new Map<number, Thing[]>();
  for (const thing of naming.length ? graph.all : new Set([...subjects, ...behind])) {
    const name = stemsOf(graph.nameOf(thing));
    const own = [...name, ...stemsOf(spaced(typesOf(thing).join(' ')))];
    if (!naming.every((stem) => own.includes(stem))) continue;
    const covers = (has: (stem: string) => boolean): number => Number(name.length > 0 && name.every(has));
    const standing = subjects.has(thing) ? 2 + 2 * graph.rank(thing) + covers((stem) => inTitle.has(stem)) : 0;
    const score =
      100 * covers((stem) => inquiry.stems.includes(stem)) +
      20 * Number(rest.every((stem) => own.includes(stem))) +
      standing;
    groups.set(score, [...(groups.get(score) ?? []), thing]);
  }
  return [...groups].sort(([a], [b]) => b - a).map(([, things]) => things);
}

/** The lines of a recipe that say how much of one ingredient it takes. */
function sayAmountNeeded(graph: Graph, inquiry: Inquiry): string | undefined {
  const { words, vocabulary, setting } = inquiry;
  const used = inquiry.find(words.asksAmount);
  const vague = vocabulary.stemsOf(words.things);
  const wanted = inquiry.rest(used).filter((stem) => !vague.includes(stem));
  if (!used.length || !wanted.length) return undefined;
  const sentences = graph.subjects.flatMap((thing) => {
    const name = graph.nameOf(thing);
    const named = vocabulary.stemsOf(name);
    const lines = [...graph.texts(thing, 'recipeIngredient'), ...graph.texts(thing, 'ingredients')].filter((line) => {
      const stems = vocabulary.stemsOf(line);
      const rest = wanted.filter((stem) => !stems.includes(stem));
      return rest.length < wanted.length && rest.every((stem) => named.includes(stem));
    });
    return lines.length ? words.needs(name, listOf(lines, setting.lang)) : [];
  });
  return sentences.slice(0, MOST_NAMED).join(' ') || undefined;
}

/** An answer from structured data. It names the thing that it is about. */
export function answerFromData(
  graph: Graph,
  inquiry: Inquiry,
  title: string,
): { text: string; topic?: Topic } | undefined {
  const topics = (Object.keys(inquiry.words.topics) as Topic[]).flatMap((topic): (Reading & { topic?: Topic })[] => {
    const { cues, also } = inquiry.words.topics[topic];
    const used = inquiry.find(cues);
    if (!used.length) return [];
    if (topic === 'hours') used.push(...dayWords(inquiry));
    return [
      { topic, used, also, isContact: CONTACT.includes(topic), say: (thing) => sayTopic(topic, thing, graph, inquiry) },
    ];
  });
  const readings = topics.concat(propertyReadings(graph, inquiry));
  const unexplained = ({ used }: Reading): number => inquiry.rest(used).length;
  for (const reading of readings.sort(
    (a, b) => unexplained(a) - unexplained(b) || Number(!a.topic) - Number(!b.topic) || b.used.length - a.used.length,
  )) {
    for (const things of candidates(reading, graph, inquiry, title)) {
      const sentences = [...new Set(things.flatMap((thing) => reading.say(thing) ?? []))];
      const more = sentences.splice(MOST_NAMED).length;
      if (more) sentences.push(inquiry.words.andOthers(more));
      if (sentences.length) return { text: sentences.join(' '), topic: reading.topic };
    }
  }
  const text = sayAmountNeeded(graph, inquiry);
  return text ? { text } : undefined;
}

/** Questions that the data can answer. */
export function questionsForData(graph: Graph, inquiry: Inquiry, except?: Topic): string[] {
  return (Object.keys(inquiry.words.topics) as Topic[]).flatMap((topic) => {
    const { ask } = inquiry.words.topics[topic];
    return ask && topic !== except && graph.subjects.some((thing) => sayTopic(topic, thing, graph, inquiry)) ? ask : [];
  });
}
