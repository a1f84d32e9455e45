import type { Locale } from '../../language/locale.js';
import type { Readers, Reading, Setting } from '../../language/readers.js';
import { CONVINCING } from '../../language/values/grammar.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Kind } from '../form/kinds.js';
import type { Slot } from '../form/slot.js';
import { findMentions, type Mentions } from './mentions.js';
import { hearSentence, indexes, startsWord, type Sentence, type Span } from './sentence.js';
import { readStreet, type Street } from './street.js';

type Values = { [Name in keyof Readers]: ReturnType<Readers[Name]>[number]['value'] } & { street: Street };

export type Found<Name extends keyof Values> = Reading<Values[Name]> & Span;

export const CLEAR_MENTION = 0.8;
/** A reading no surer than this rests on a homophone or a bare number. */
export const DOUBTFUL = 0.3;

/** A long run of digits can be read to end at each of them; only the longest few readings are of any use. */
const MOST_READINGS = 6;

/** What the visitor's attention is on, as field ids. */
export interface Attention {
  /** Has focus, or was asked for. */
  focus?: string;
  /** The focused field was asked for, so the words are meant for it even if it is filled. */
  asked?: boolean;
  recent: string[];
  /** The words take back something just said. */
  correcting?: boolean;
}

export interface Stage {
  slots: Slot[];
  locale: Locale;
  vocabulary: Vocabulary;
  setting: Setting;
  /** The stems of the page's title. They name the task, not a choice within it. */
  topic: Set<string>;
}

/** A reading that starts inside a convincing one and ends no later is a piece of it: the "million" of "half a million". */
function doubtPieces(readings: (Reading<unknown> & Span)[]): void {
  let [start, reach, next] = [0, 0, 0];
  for (const reading of readings) {
    if (reading.start > start) [start, reach] = [reading.start, next];
    if (reading.end <= reach) reading.sure = Math.min(reading.sure, DOUBTFUL);
    if (reading.sure >= CONVINCING) next = Math.max(next, reading.end);
  }
}

/** One sentence said to one page: all that the evidence is drawn from. */
export class Scene {
  readonly sentence: Sentence;
  readonly mentions: Map<Slot, Mentions>;
  readonly slots: Slot[];
  readonly vocabulary: Vocabulary;
  readonly setting: Setting;
  readonly topic: Set<string>;
  readonly attention: Attention;
  /** How many words that do more than carry an answer stand before each index. */
  readonly #contentBefore = [0];
  readonly #mentioned: Set<Kind>[] = [];
  readonly #leading: boolean[] = [];
  readonly #readers: Readers;
  readonly #found = new Map<keyof Values, Found<keyof Values>[]>();
  readonly #edges = new Map<string, Set<number>>();

  constructor(text: string, { slots, locale, vocabulary, setting, topic }: Stage, attention: Attention) {
    this.sentence = hearSentence(text, vocabulary);
    this.mentions = findMentions(slots, this.sentence, vocabulary);
    this.slots = slots;
    this.vocabulary = vocabulary;
    this.setting = setting;
    this.topic = topic;
    this.attention = attention;
    this.#readers = locale.readers;
    for (const [{ kind }, { all }] of this.mentions) {
      for (const at of all.flatMap((mention) => (mention.strength >= CLEAR_MENTION ? indexes(mention) : []))) {
        (this.#mentioned[at] ??= new Set()).add(kind);
      }
    }
    const { stems, plain, capital } = this.sentence;
    for (const purpose of new Set(slots.flatMap((slot) => slot.purpose ?? []))) {
      for (const start of stems.keys()) {
        const { leads, tails } = vocabulary.purposes[purpose];
        const end = capital[start] ? start : (leads.endFrom(stems, start) ?? tails.endFrom(stems, start) ?? start);
        for (const at of indexes({ start, end })) this.#leading[at] = true;
      }
    }
    const focused = slots.find((slot) => this.isFocused(slot));
    const cues = focused?.purpose && vocabulary.purposes[focused.purpose];
    let content = 0;
    for (const at of stems.keys()) {
      const carries =
        plain[at] ||
        vocabulary.grammar.exclusions.startTo(this.sentence.words, at) !== undefined ||
        this.#leading[at] ||
        cues?.trails.endFrom(stems, at) ||
        cues?.hints.endFrom(stems, at) ||
        (focused && this.isMentioned(at, focused.kind));
      this.#contentBefore.push((content += carries ? 0 : 1));
    }
  }

  /** Every reading of one kind of value, anywhere in the sentence. */
  values<Name extends keyof Values>(name: Name): Found<Name>[] {
    let found = this.#found.get(name);
    if (!found) {
      found = this.sentence.tokens.flatMap((_, start) =>
        startsWord(this.sentence, start)
          ? this.#read(name, start)
              .slice(0, MOST_READINGS)
              .map((reading) => ({ ...reading, start }))
          : [],
      );
      if (name === 'number') doubtPieces(found);
      this.#found.set(name, found);
    }
    return found as Found<Name>[];
  }

  /** Whether a likely value of a kind starts, or ends, at an index. */
  hasEdge(name: keyof Values, edge: keyof Span, at: number): boolean {
    const key = `${name} ${edge}`;
    let edges = this.#edges.get(key);
    if (!edges)
      this.#edges.set(
        key,
        (edges = new Set(this.values(name).flatMap((found) => (found.sure > 0.4 ? [found[edge]] : [])))),
      );
    return edges.has(at);
  }

  /** Whether a street, a date or another value of a sure kind ends at an index. */
  endsValue(at: number): boolean {
    return (['street', 'date', 'time', 'email', 'postcode'] as const).some((name) => this.hasEdge(name, 'end', at));
  }

  /** How many words that do more than carry an answer stand outside the span. */
  contentOutside({ start, end }: Span): number {
    const before = this.#contentBefore;
    return (before.at(-1) ?? 0) - (before[end] ?? 0) + (before[start] ?? 0);
  }

  /** Whether a word is part of a clear mention of some slot, or of one of a kind. */
  isMentioned(at: number, kind?: Kind): boolean {
    const kinds = this.#mentioned[at];
    return kind ? !!kinds?.has(kind) : !!kinds;
  }

  /** Whether a word is part of a phrase that leads up to some slot's value: "live at". */
  isLead(at: number): boolean {
    return !!this.#leading[at];
  }

  isFocused({ fields, part, kind, spread }: Slot): boolean {
    // A whole name may be said in the first name's field, but what is said in the last name's is all a last name.
    const own = spread === 'name' ? fields.slice(0, 1) : fields;
    return (!part || kind === 'time') && own.some(({ id }) => id === this.attention.focus);
  }

  #read(name: keyof Values, at: number): Reading<Values[keyof Values]>[] {
    const { sentence, setting } = this;
    if (name !== 'street') return this.#readers[name](sentence, at, setting);
    return readStreet(sentence, at, (start) => this.#wholeNumbers(start), this.vocabulary);
  }

  #wholeNumbers(at: number): Reading<string>[] {
    const { sentence, setting } = this;
    const amounts = this.#readers
      .number(sentence, at, setting)
      .filter(({ value }) => Number.isInteger(value.amount) && !value.ordinal);
    return [
      ...this.#readers.digits(sentence, at, setting),
      ...amounts.map((reading) => ({ ...reading, value: String(reading.value.amount) })),
    ];
  }
}
