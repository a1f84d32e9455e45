import type { CommandCall, Flow, Outcome, Prompts, Question, SitePrompts, Touchpoint, Verdict } from './flow.js';
import type { AnyLanguage } from './language.js';
import { wordPrompt } from './prompts.js';

/** In milliseconds. A slower handler is waited for aloud, before the limit on a command's work would end it. */
const PATIENCE = 5_000;

const asOutcome = (verdict: unknown): Outcome =>
  typeof verdict === 'object' && verdict !== null
    ? { condition: 'SUCCESS', ...verdict }
    : { condition: (verdict ?? 'SUCCESS') as string };

/** What the site settled, as against what the visitor answered. */
class Notice {
  constructor(readonly outcome: Outcome) {}
}

/** Takes one flow's requests to the handler, and asks and waits until a condition ends the matter. */
export class Dialogue<Request> {
  /** The request that the next may refine. */
  last?: Request;
  readonly #touchpoint: Touchpoint;
  readonly #flow: Flow<Request>;
  readonly #language: AnyLanguage;
  readonly #replaced: SitePrompts<Request>;
  #open?: { call: CommandCall; settle(notice: Notice): void };

  constructor(touchpoint: Touchpoint, language: AnyLanguage, flow: Flow<Request>, replaced: SitePrompts<Request>) {
    this.#touchpoint = touchpoint;
    this.#flow = flow;
    this.#language = language;
    this.#replaced = replaced;
  }

  knows(verdict: Verdict | undefined): boolean {
    const { condition } = asOutcome(verdict);
    return condition !== 'START' && Object.hasOwn(this.#defaults, condition);
  }

  /** False if nothing is open. */
  notify(verdict: Verdict | undefined): boolean {
    const open = this.#open;
    if (!open || open.call.signal.aborted) return false;
    const outcome = asOutcome(verdict);
    if (outcome.condition === 'WAITING') return true;
    this.#open = undefined;
    open.settle(new Notice(outcome));
    return true;
  }

  /** The request that the visitor makes when asked for one. */
  async invite(call: CommandCall): Promise<Request | undefined> {
    const prompt = this.#words(this.#flow.complete({}), { condition: 'START' });
    return this.#flow.read(String(await call.ask(prompt)), this.last);
  }

  async hold(call: CommandCall, first: Request): Promise<void> {
    let request = first;
    let outcome: Outcome | undefined;
    try {
      for (;;) {
        // Open before the handler runs, which may notify before it has returned `WAITING`.
        const noticed = new Promise<Notice>((settle) => (this.#open = { call, settle }));
        outcome = this.#checked(outcome ?? (await this.#handle(call, request, noticed)));
        const question = outcome.condition === 'WAITING' ? 'site' : this.#flow.question?.(outcome, request);
        const words = this.#words(request, outcome);
        if (!question) return call.reply(words);
        if (question !== 'site') this.#offer(call, question, noticed);
        const answer = await (question === 'site'
          ? call.wait(noticed, words)
          : call.ask(words, question.expects, noticed));
        outcome = answer instanceof Notice ? answer.outcome : undefined;
        if (outcome || question === 'site') continue;
        const merged = await question.merge(answer);
        if (!merged) return call.decline();
        request = merged;
      }
    } finally {
      if (this.#open?.call === call) this.#open = undefined;
    }
  }

  get #defaults(): Prompts<Request> {
    return { ...this.#language.words.prompts, ...this.#flow.words().prompts };
  }

  #offer(call: CommandCall, question: Question<Request>, noticed: Promise<Notice>): void {
    let isSettled = false;
    void noticed.then(() => (isSettled = true));
    question.alsoSaid?.forEach(({ phrases, answer }, at) => {
      const run = async (next: CommandCall): Promise<void> => {
        const merged = isSettled ? undefined : await question.merge(answer);
        return merged ? this.hold(next, merged) : next.decline();
      };
      call.followUp({ name: `${this.#flow.name}.answer-${at}`, phrases, threshold: 1, run });
    });
  }

  async #handle(call: CommandCall, request: Request, noticed: Promise<Notice>): Promise<Outcome> {
    this.last = request;
    const work = async (): Promise<Outcome> =>
      asOutcome(await this.#flow.handler(structuredClone(request), { signal: call.signal }));
    const handled = work().catch((error: unknown) => (call.signal.aborted ? asOutcome('FAILURE') : this.#fail(error)));
    const settled = Promise.race([noticed.then(({ outcome }) => outcome), handled]);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const slow = new Promise<undefined>((resolve) => (timer = setTimeout(() => resolve(undefined), PATIENCE)));
    const outcome = await Promise.race([settled, slow]);
    clearTimeout(timer);
    return outcome ?? call.wait(settled, this.#words(request, { condition: 'WAITING' }));
  }

  #checked(outcome: Outcome): Outcome {
    return this.knows(outcome) ? outcome : this.#fail(`"${outcome.condition}" is no condition of ${this.#flow.name}.`);
  }

  #words(request: Request, outcome: Outcome): string {
    const details = { ...outcome, ...this.#flow.details?.(request, outcome) };
    const word = (prompts: Prompts<Request>): string | undefined =>
      wordPrompt(prompts[outcome.condition], request, outcome, this.#language.lang, details);
    try {
      return (
        word(typeof this.#replaced === 'function' ? this.#replaced(request) : this.#replaced) ??
        word(this.#defaults) ??
        ''
      );
    } catch (error) {
      this.#fail(error);
      return word(this.#defaults) ?? '';
    }
  }

  #fail(error: unknown): Outcome {
    const detail = { code: 'command-failed', message: error instanceof Error ? error.message : String(error) };
    this.#touchpoint.dispatchEvent(new CustomEvent('voice-error', { detail, bubbles: true, composed: true }));
    return { condition: 'FAILURE' };
  }
}
