import type { Command, Result } from '../protocol/command.js';
import type { CommandDefinition as Definition, Slot, SlotValue } from './definition.js';

/** Of a list, one is picked at random. */
export type Reply = string | readonly string[];

/** What a command's `run`, its hooks and the fallback get. Its functions may be destructured. */
export interface CommandCall {
  /** The command's name; empty for the fallback. */
  name: string;
  /** The values of its slots, which are also the custom command's `payload`. */
  slots: Record<string, unknown>;
  /** What the visitor said; empty when a program ran the command. */
  transcript: string;
  /** The visitor's language, as BCP 47. */
  lang: string;
  /** The definition's `data`. */
  data: unknown;
  /** What the page last gave to `setState()`. */
  state: unknown;
  /** Shared by all handlers until the page is left. */
  conversation: Record<string, unknown>;
  /** Kept in this browser if the touchpoint has `user-data`, and otherwise until the page is left. */
  user: Record<string, unknown>;
  /** Aborted when the visitor cancels or moves on, or the time is up. */
  signal: AbortSignal;

  reply(text: Reply): void;
  /** Shows a message while the handler works. */
  status(text: string): void;
  suggest(sentences: readonly string[]): void;
  /** Keeps or stops listening after the reply. */
  listen(keep: boolean): void;
  /** Runs a command now. */
  send(command: Command): Promise<Result>;
  /** Runs a command once the reply has been spoken. */
  sendAfterReply(command: Command): void;
  /**
   * Ends the turn with a question, and resolves with the answer: text unless a slot, a list of choices or `yes-no` is
   * given. If `until` resolves first, its value is the answer. Rejects when the visitor cancels or moves on.
   */
  ask(prompt: Reply, answer?: Slot | readonly SlotValue[] | 'yes-no', until?: PromiseLike<unknown>): Promise<unknown>;
  /** Ends the turn, and goes on when the promise settles, however long that takes. Rejects as `ask` does. */
  wait<Value>(promise: PromiseLike<Value>, message?: Reply): Promise<Value>;
  /** Adds a command for the next turn only. */
  followUp(definition: CommandDefinition): void;
  /** In an extension: skips the older extensions and the command's own `run`. */
  stop(): void;
  /** The words were not for this command, and are understood again without it. */
  decline(): void;
}

/** May be async. A string that it returns is the reply, and so is one of a list of strings. */
export type CommandHandler = (call: CommandCall) => unknown;

export type CommandDefinition = Definition<CommandCall>;
