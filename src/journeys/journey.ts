import type { Turn } from '../protocol/command.js';
import { Analytics } from './analytics.js';
import { Dialogue } from './dialogue.js';
import type { CommandCall, Flow, SitePrompts, Touchpoint, Verdict } from './flow.js';
import { likelyLang, type AnyLanguage } from './language.js';

/** Help shows a sample, but only `understands` decides what the flow takes. */
const NEVER = /(?!)/;

/** What `retail()` and `travel()` return. */
export interface Journey<Request, Condition extends string = string, Given = Partial<Request>> {
  /** Settles the request that is waiting or asking. False if there is none, as when the visitor has cancelled. */
  notify(verdict?: Verdict<Condition>): boolean;
  /** The search that the next utterance may refine. */
  context: { get(): Request | undefined; set(request: Given): void; clear(): void };
  /** Asks what the visitor is looking for, and listens. */
  start(): Promise<Turn>;
  /** Reports a search that was typed. */
  reportSearch(data?: unknown): void;
  /** Reports a click on a result of the last search. */
  reportClick(data?: unknown): void;
  setUserId(id: string | undefined): void;
  /** Takes the journey's commands off the touchpoint. */
  remove(): void;
}

interface Part {
  flow: Flow<unknown>;
  dialogue: Dialogue<unknown>;
  removeCommand?: () => void;
}

/** Joins flows into a journey. `context` and `start()` belong to the first flow that is added. */
export class JourneyBuilder {
  readonly #touchpoint: Touchpoint;
  readonly #name: string;
  readonly #analytics: Analytics;
  readonly #language: AnyLanguage;
  readonly #parts: Part[] = [];
  readonly #removers: (() => void)[] = [];
  /** Those that the commands were added with. */
  #words?: AnyLanguage['words'];
  /** What the site gave to `context.set()`, and what was made of it. */
  #context?: { given: unknown; request: unknown };

  constructor(touchpoint: Touchpoint, name: string, language: AnyLanguage) {
    if (typeof touchpoint?.commands?.add !== 'function')
      throw new TypeError(`${name}() needs a <voice-touchpoint> element. Load voice-touchpoint first.`);
    this.#touchpoint = touchpoint;
    this.#name = name;
    this.#language = language;
    this.#analytics = new Analytics(touchpoint, name);
  }

  /** `prompts` are the site's, which replace the flow's own. */
  add<Request>(flow: Flow<Request>, prompts: SitePrompts<Request> = {}): this {
    const { commands } = this.#touchpoint;
    const dialogue = new Dialogue(this.#touchpoint, this.#language, flow, prompts);
    const part = { flow, dialogue } as Part;
    this.#parts.push(part);
    this.#addCommand(part);
    this.#removers.push(
      () => part.removeCommand?.(),
      // Words that are declined here leave no event behind.
      commands.before(flow.name, async (call) => {
        const { slots, transcript } = call;
        const text = slots.text ?? (transcript || undefined);
        if (typeof text !== 'string') return;
        slots.request = await flow.read(text, dialogue.last);
        if (!slots.request) call.decline();
      }),
      commands.fallback(async (call) => {
        const { transcript } = call;
        // A command whose set is disabled has no say here either.
        const isWanted = flow.understands(transcript, dialogue.last) === 'lastly' && (await this.#isActive(part));
        await this.#serve(part, call, isWanted ? await flow.read(transcript, dialogue.last) : undefined);
      }),
    );
    return this;
  }

  #addCommand(part: Part): void {
    const { flow, dialogue } = part;
    const { description, samples, phrases = [] } = flow.words();
    this.#words = this.#language.words;
    part.removeCommand?.();
    part.removeCommand = this.#touchpoint.commands.add({
      name: flow.name,
      description,
      set: this.#name,
      phrases: [...phrases, ...samples.map((display) => ({ say: NEVER, display }))],
      threshold: 1,
      prepare: (lang) => this.#speak(lang),
      understands(text) {
        const claim = flow.understands(text, dialogue.last);
        return claim === 'lastly' ? undefined : claim;
      },
      run: async (call) => {
        const { request } = call.slots;
        await this.#serve(part, call, request ? flow.complete(request) : await dialogue.invite(call));
      },
    });
  }

  /** A command's phrases are fixed, so another language needs new commands. */
  async #speak(lang: string): Promise<void> {
    try {
      await this.#language.choose(lang);
    } finally {
      if (this.#removers.length && this.#words !== this.#language.words) {
        for (const part of this.#parts) this.#addCommand(part);
        // Typed words may have come before their language did.
        const context = this.#context;
        if (context && context.request === this.#parts[0]!.dialogue.last) this.#setContext(context.given);
      }
    }
  }

  #setContext(given: unknown): void {
    const { flow, dialogue } = this.#parts[0]!;
    dialogue.last = flow.complete(given);
    this.#context = { given, request: dialogue.last };
  }

  async #serve({ flow, dialogue }: Part, call: CommandCall, request: unknown): Promise<void> {
    if (!request) return call.decline();
    for (const part of this.#parts) if (part.flow.isBrief) part.dialogue.last = undefined;
    if (flow.isSearch?.(request) ?? true) this.#analytics.search('voice');
    await dialogue.hold(call, request);
  }

  async #isActive({ flow }: Part): Promise<boolean> {
    const found = await this.#touchpoint.commands.interpret(flow.words().samples.at(-1) ?? '');
    return found.kind === 'matches' && found.matches.some((match) => match.name === flow.name);
  }

  build<Request, Condition extends string = string, Given = Partial<Request>>(): Journey<Request, Condition, Given> {
    const analytics = this.#analytics;
    const { flow, dialogue } = this.#parts[0]!;
    // A download that fails now is tried again, and reported, before the first turn.
    this.#speak(likelyLang(this.#touchpoint)).catch(() => {});
    return {
      notify: (verdict) => {
        const dialogues = this.#parts.map((part) => part.dialogue).filter((one) => one.knows(verdict));
        if (!dialogues.length) throw new TypeError(`notify(): ${JSON.stringify(verdict)} is no known condition.`);
        return dialogues.some((one) => one.notify(verdict));
      },
      context: {
        get: () => structuredClone(dialogue.last) as Request | undefined,
        set: (request) => this.#setContext(structuredClone(request)),
        clear: () => void (dialogue.last = undefined),
      },
      start: () => this.#touchpoint.commands.start(flow.name),
      reportSearch: (data) => analytics.search('typed', data),
      reportClick: (data) => analytics.click(data),
      setUserId: (id) => void (analytics.userId = id ?? undefined),
      remove: () => this.#removers.splice(0).forEach((remove) => remove()),
    };
  }
}
