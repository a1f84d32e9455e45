import type { Page } from '../page/page.js';
import { failure, type Command, type CustomCommand, type InputCommand, type Result } from '../protocol/command.js';
import { validateCommand } from '../protocol/validate-command.js';
import { MASK } from './secret-guard.js';
import type { Session } from './session.js';

export interface Outcome {
  /** As it may be shown: checked, and with secrets masked. */
  command: Command;
  result: Result;
  /** What the site's handler asked to have said. */
  reply?: string;
  /** The site took the command over. */
  handled?: boolean;
}

/** The one path of every command, whoever sent it: validate, announce, carry out, report. */
export class Executor {
  readonly #session: Session;
  readonly #page: Page;

  constructor(session: Session, page: Page) {
    this.#session = session;
    this.#page = page;
  }

  /** Never rejects. `transcript` is what the visitor said, where the command comes from speech. */
  async run(input: unknown, transcript = ''): Promise<Outcome> {
    let outcome: Outcome;
    try {
      outcome = await this.#attempt(input, transcript);
    } catch (error) {
      const problem = { code: 'command-failed', message: error instanceof Error ? error.message : String(error) };
      this.#session.dispatch('voice-error', problem);
      outcome = { command: this.#checkedOrAsGiven(input), result: { ok: false, error: problem } };
    }
    this.#session.dispatch('voice-result', { command: outcome.command, result: outcome.result });
    return outcome;
  }

  /** Lets go of all that it holds of the page. */
  dispose(): void {}

  async #attempt(input: unknown, transcript: string): Promise<Outcome> {
    const checked = validateCommand(input);
    if ('problem' in checked) return { command: input as Command, result: { ok: false, error: checked.problem } };
    const { command } = checked;
    const shown = this.#withoutSecrets(command);
    const refusal = this.#refusal(command);
    if (refusal) return { command: shown, result: refusal };
    if (!this.#session.dispatch('voice-command', shown)) return { command: shown, result: { ok: true }, handled: true };

    switch (command.classification) {
      case 'navigation':
        return { command, result: await this.#page.navigate(command) };
      case 'input':
        return { command: shown, result: await this.#write(command) };
      case 'custom':
        return { command, ...(await this.#runCustom(command, transcript)) };
    }
  }

  /** An unsafe destination must not reach a site's router either, so it is refused before the event. */
  #refusal(command: Command): Result | undefined {
    if (command.classification !== 'navigation' || command.destination === undefined) return undefined;
    const found = this.#page.findDestination(command.destination);
    return 'problem' in found ? { ok: false, error: found.problem } : undefined;
  }

  async #write({ fields: entries }: InputCommand): Promise<Result> {
    const fields = await this.#page.write(entries);
    const failed = fields.find(({ ok }) => !ok);
    return failed ? { ok: false, error: failed.error, fields } : { ok: true, fields };
  }

  async #runCustom({ action, payload }: CustomCommand, transcript: string): Promise<Omit<Outcome, 'command'>> {
    const definition = this.#session.lead?.commands?.active().find(({ name }) => name === action);
    if (!definition) return { result: failure('unknown-action', `This page has no command named "${action}".`) };
    const slots = typeof payload === 'object' && payload !== null ? { ...payload } : {};
    const reply = await definition.run?.({ name: action, slots, transcript });
    return { result: { ok: true }, reply: typeof reply === 'string' ? reply : undefined };
  }

  #withoutSecrets(command: Command): Command {
    if (command.classification !== 'input') return command;
    const secrets = new Set(this.#page.secretFields().map(({ allowedId }) => allowedId));
    return {
      ...command,
      fields: command.fields.map(({ id, value }) => ({ id, value: secrets.has(id) ? MASK : value })),
    };
  }

  #checkedOrAsGiven(input: unknown): Command {
    const checked = validateCommand(input);
    return 'command' in checked ? this.#withoutSecrets(checked.command) : (input as Command);
  }
}
