import type { Command, Problem, Result } from './command.js';
import type { PageContext } from './context.js';

/** What the widget tells an agent. */
export type MessageToAgent = { conversationId: string } & (
  | { type: 'context'; context: PageContext }
  | { type: 'text'; id: string; text: string }
  | { type: 'result'; id: string; result: Result }
  | { type: 'command'; command: Command }
);

/** What an agent tells the widget. A command may come at any time; `done` ends the turn of the text with that id. */
export type MessageFromAgent =
  | { type: 'command'; id: string; command: Command }
  | { type: 'say'; text: string; suggestions?: string[] }
  | { type: 'done'; id: string };

export type AgentState = 'closed' | 'connecting' | 'open' | 'reconnecting';

export interface AgentListener {
  /** The widget validates each message, so an agent may pass on what it got. */
  message(message: MessageFromAgent): void;
  /** Each time that the state becomes `open`, the widget sends the context anew. */
  state(state: AgentState): void;
  /** Reports something that was refused or went wrong, as a `voice-error`. The conversation goes on. */
  error(problem: Problem): void;
}

/** Something other than the built-in understanding that answers the visitor. The widget does not trust it. */
export interface Agent {
  /** Called at first use or by `connect()`, and again after a `close()`. Nothing is sent until it reports `open`. */
  open(listener: AgentListener): void;
  /** To throw or reject says that the agent cannot be reached, which ends the turn. */
  send(message: MessageToAgent): void | Promise<void>;
  close(): void;
}

/** Headers for the site's own endpoints. A function is asked before each request, so that it can renew a token. */
export type RequestHeaders =
  Record<string, string> | ((url: string) => Record<string, string> | Promise<Record<string, string>>);
