import { likeness } from '../language/likeness.js';
import { tokenize, wordsOf } from '../language/tokenize.js';

/** How long the phrase alone keeps the gate open, in milliseconds. */
const WINDOW = 8_000;
const NEAR_MISS = 0.8;
/** As in "um, okay, hey shop". */
const MOST_WORDS_BEFORE = 2;
/** As in "please stop listening now". */
const MOST_WORDS_AROUND_STOP = 2;
/** The phrase comes first, so no more than this is read. */
const OPENING_LENGTH = 500;

/** What follows the phrase; undefined if the text does not open with it. A recognizer may split or join its words. */
export function afterPhrase(text: string, phrase: string, wordsBefore: number): string | undefined {
  const wanted = wordsOf(phrase);
  const { tokens } = tokenize(text.slice(0, OPENING_LENGTH));
  let best: { score: number; end: number } | undefined;
  for (let start = 0; start <= wordsBefore; start++) {
    let letters = '';
    for (const { word, end } of tokens.slice(start, start + wanted.length + 2)) {
      const score = likeness((letters += word), wanted.join(''));
      if (score >= NEAR_MISS && score > (best?.score ?? 0)) best = { score, end };
    }
  }
  return best && text.slice(best.end).replace(/^[\s,.;:!?…–—]+/, '');
}

/** Lets through only the speech that is meant for the widget. */
export class WakeGate {
  readonly #onChange: () => void;
  #window?: number;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  get isOpen(): boolean {
    return this.#window !== undefined;
  }

  /** The readings without the phrase: none if they are not for us, and an empty one first for the phrase alone. */
  pass(readings: string[], phrase: string, awake: boolean, dictating: boolean): string[] {
    // One word alone turns up in ordinary talk, so it counts only at the very start, and never in dictated text.
    const isOneWord = wordsOf(phrase).length < 2;
    if (dictating && isOneWord) return readings;
    const wordsBefore = awake || isOneWord ? 0 : MOST_WORDS_BEFORE;
    return readings.flatMap((text) => afterPhrase(text, phrase, wordsBefore) ?? (awake ? text : []));
  }

  asksToStop(text: string, stopPhrase: string): boolean {
    const [said, stop] = [wordsOf(text.slice(0, OPENING_LENGTH)), wordsOf(stopPhrase)];
    return said.length <= stop.length + MOST_WORDS_AROUND_STOP && ` ${said.join(' ')} `.includes(` ${stop.join(' ')} `);
  }

  open(): void {
    clearTimeout(this.#window);
    this.#window = setTimeout(() => this.close(), WINDOW);
    this.#onChange();
  }

  close(): void {
    clearTimeout(this.#window);
    this.#window = undefined;
    this.#onChange();
  }
}
