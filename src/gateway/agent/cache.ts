import type { Settings } from '../options.js';
import { isJson, type Exchange, type Page } from './exchange.js';
import { textOf, wordsOf } from './grounding.js';

const LIFE_MS = 3_600_000;
const LONGEST_ANSWER = 2_000;

/** A browser's validation message may quote the value. */
const showsValue = ({ value, options, invalid }: Page['fields'][number]): boolean =>
  value === true || !!textOf(value) || !!invalid || !!options?.some((option) => option.selected && option.value);

function isPersonal({ page, earlier, since }: Exchange): boolean {
  const { selection, extras } = isJson(page.assist) ? page.assist : {};
  return (
    !!(earlier.length || since.length || textOf([page.state, selection, extras]).trim()) || page.fields.some(showsValue)
  );
}

/** Answers from the site's knowledge, under a hash of all else that the model saw. The least recently used goes first. */
export class AnswerCache {
  readonly #answers = new Map<string, { text: string; ends: number }>();
  readonly #size: number;
  readonly #siteWords: Set<string>;

  constructor({ cacheSize, knowledge = '', instructions = '' }: Settings) {
    this.#size = knowledge ? cacheSize : 0;
    this.#siteWords = new Set(wordsOf(`${knowledge} ${instructions}`));
  }

  /** Undefined if the answer could depend on who is asking. */
  async keyOf(exchange: Exchange): Promise<string | undefined> {
    if (!this.#size || isPersonal(exchange)) return undefined;
    // Other signs stay, since they can change the meaning: "1.5" and "1-5".
    const question = exchange.question.text
      .toLowerCase()
      .split(/\s+/)
      .join(' ')
      .trim()
      .replace(/[.?!]$/, '');
    const page = { ...exchange.page, fields: exchange.page.fields.map((field) => ({ ...field, inView: undefined })) };
    const seen = JSON.stringify([new Date().toISOString().slice(0, 10), question, page]);
    return new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(seen))).join();
  }

  get(key: string): string | undefined {
    const answer = this.#answers.get(key);
    this.#answers.delete(key);
    if (!answer || answer.ends <= Date.now()) return undefined;
    this.#answers.set(key, answer);
    return answer.text;
  }

  /** A word that came from the visitor or their page, and not from the site's files, may be a name or a number of theirs. */
  offer(key: string, text: string, { page, question }: Exchange): void {
    const theirs = new Set(wordsOf(`${question.text} ${textOf(page)}`));
    const isTheirs = (word: string): boolean => !this.#siteWords.has(word) && (theirs.has(word) || /\d/.test(word));
    if (text.length > LONGEST_ANSWER || wordsOf(text).some(isTheirs)) return;
    this.#answers.set(key, { text, ends: Date.now() + LIFE_MS });
    const [oldest = ''] = this.#answers.keys();
    if (this.#answers.size > this.#size) this.#answers.delete(oldest);
  }
}
