import { loadLocale } from '../language/locale.js';
import type { Page } from '../page/page.js';
import { failure, type Command } from '../protocol/command.js';
import { validateCommand } from '../protocol/validate-command.js';
import type { Question } from '../understand/request.js';
import { History } from './history.js';
import type { PageView } from './page-view.js';
import type { Desk, Done, Plan, Ready, Sender, Surroundings } from './plan.js';
import { planCommand } from './planner.js';
import { problemOf } from './problem-of.js';
import { MASK } from './secret-guard.js';
import type { Session } from './session.js';

export interface Outcome extends Done {
  /** As it may be shown: checked, and with secrets masked. */
  command: Command;
}

/** A command that has not run, because the visitor must answer first. */
export interface Held {
  ask: Question;
}

/** The one path of every command, whoever sent it: validate, confirm, announce, carry out, report. */
export class Executor {
  readonly desk: Desk = { history: new History() };
  readonly #session: Session;
  readonly #page: Page;
  readonly #view: PageView;
  /** The plans that wait for a "yes", by the very command that the question holds, so that no copy of it is approved. */
  readonly #awaitingYes = new WeakMap<object, Ready>();

  constructor(session: Session, page: Page, view: PageView) {
    this.#session = session;
    this.#page = page;
    this.#view = view;
  }

  /** Never rejects. Commands that are run with the same `sender` are undone together. */
  async run(input: unknown, sender: Sender): Promise<Outcome | Held> {
    let outcome: Outcome | Held;
    const checked = validateCommand(input);
    try {
      outcome =
        'problem' in checked
          ? { command: input as Command, result: { ok: false, error: checked.problem } }
          : await this.#follow(checked.command, this.#takeApproval(input as object), sender);
    } catch (error) {
      const problem = problemOf(error, 'command-failed');
      this.#session.dispatch('voice-error', problem);
      outcome = {
        command: 'command' in checked ? this.#withoutSecrets(checked.command) : (input as Command),
        result: { ok: false, error: problem },
      };
    }
    if ('ask' in outcome || outcome.unannounced) return outcome;
    const { history } = this.desk;
    if (outcome.change) history.record(outcome.change, sender);
    if (history.canUndo !== this.#session.state.canUndo) this.#session.update({ canUndo: history.canUndo });
    this.#session.dispatch('voice-result', { command: outcome.command, result: outcome.result });
    return outcome;
  }

  /** Whether the page has anything for a command to act on. It changes nothing and tells no one. */
  async canRun(command: Command, sender: Sender): Promise<boolean> {
    return !('result' in (await planCommand(command, await this.surroundings(sender))));
  }

  async surroundings(sender: Sender): Promise<Surroundings> {
    const locale = await loadLocale(this.#view.lang);
    return { ...sender, session: this.#session, page: this.#page, view: this.#view, desk: this.desk, locale };
  }

  hideNumbers(): void {
    this.desk.numbers?.hide();
    this.desk.numbers = undefined;
  }

  /** Lets go of all that it holds of the page. */
  dispose(): void {
    this.hideNumbers();
    this.desk.history.clear();
    this.desk.remote?.close();
    this.desk.remote = undefined;
    this.desk.guide = undefined;
  }

  #takeApproval(input: object): Ready | undefined {
    const ready = this.#awaitingYes.get(input);
    this.#awaitingYes.delete(input);
    return ready;
  }

  async #follow(command: Command, given: Plan | undefined, sender: Sender): Promise<Outcome | Held> {
    const surroundings = await this.surroundings(sender);
    const plan = given ?? (await planCommand(command, surroundings));
    if ('instead' in plan) return this.#follow(plan.instead, plan.plan, sender);
    const shown = this.#withoutSecrets(command);
    if ('result' in plan) return { command: shown, ...plan };
    if ('ask' in plan)
      return sender.origin === 'site' ? { command: shown, result: failure('ambiguous', plan.ask.prompt) } : plan;
    if (plan.confirm !== undefined && sender.origin !== 'site') {
      const { yes, no } = surroundings.locale.prompts;
      this.#awaitingYes.set(command, { ...plan, confirm: undefined });
      return { ask: { prompt: plan.confirm, suggestions: [yes, no], confirms: [command] } };
    }
    const lapsed = plan.lapsed?.();
    if (lapsed) return { command: shown, result: lapsed };
    if (!this.#session.dispatch('voice-command', shown))
      return { command: shown, result: { ok: true }, reply: plan.takenOver };
    return { command: shown, ...(await plan.run(sender)) };
  }

  #withoutSecrets(command: Command): Command {
    if (command.classification !== 'input') return command;
    const secrets = new Set(this.#page.secretFields().map(({ allowedId }) => allowedId));
    return {
      ...command,
      fields: command.fields.map(({ id, value }) => ({ id, value: secrets.has(id) ? MASK : value })),
    };
  }
}
