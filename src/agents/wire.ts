import type { AgentListener, MessageFromAgent } from '../protocol/agent.js';
import type { Command, Problem } from '../protocol/command.js';
import { messageOf } from '../protocol/unchecked.js';
import { AGENT_LIMITS } from './limits.js';

export type Reading = { message: MessageFromAgent } | { problem: Problem };

export const TOO_LARGE: Problem = {
  code: 'too-large',
  message: `A message from an agent may have at most ${AGENT_LIMITS.messageBytes} bytes.`,
};

const malformed = (fault: string): Problem => ({
  code: 'invalid-message',
  message: `A message from the agent ${fault}.`,
});

/** A number is let through as it is, so that its result goes back under the very same id. */
const isId = (id: unknown): id is string =>
  Number.isFinite(id) || (typeof id === 'string' && id.length > 0 && id.length <= AGENT_LIMITS.idLength);

function suggestionsOf(given: unknown): string[] {
  return (Array.isArray(given) ? (given as unknown[]) : [])
    .filter((one): one is string => typeof one === 'string' && one.length <= AGENT_LIMITS.suggestionLength)
    .slice(0, AGENT_LIMITS.suggestions);
}

/** Checks the envelope. A command inside it is for the executor to check, so that its sender gets a result. */
export function checkMessage(input: unknown): Reading {
  const { type, id, text, suggestions, command } = (input ?? {}) as Record<string, unknown>;
  if (type === 'say') {
    if (typeof text !== 'string') return { problem: malformed('of the type "say" needs a text') };
    const offered = suggestionsOf(suggestions);
    return {
      message: { type, text: text.slice(0, AGENT_LIMITS.sayLength), ...(offered.length && { suggestions: offered }) },
    };
  }
  if (type !== 'command' && type !== 'done') return { problem: malformed('needs the type command, say or done') };
  if (!isId(id))
    return { problem: malformed(`of the type "${type}" needs an id of at most ${AGENT_LIMITS.idLength} characters`) };
  return { message: type === 'done' ? { type, id } : { type, id, command: command as Command } };
}

/** Reads one frame or line. */
export function parseMessage(json: unknown): Reading {
  if (typeof json !== 'string') return { problem: malformed('must be text, not binary') };
  const most = AGENT_LIMITS.messageBytes;
  if (json.length > most || new TextEncoder().encode(json).length > most) return { problem: TOO_LARGE };
  try {
    // With a reviver, nesting too deep to be written out again fails here.
    return checkMessage(JSON.parse(json, (_, value: unknown) => value));
  } catch {
    return { problem: malformed('must be JSON') };
  }
}

export function deliver(reading: Reading, listener: AgentListener): void {
  if ('problem' in reading) listener.error(reading.problem);
  else listener.message(reading.message);
}

export const unavailable = (cause: unknown): Problem => ({
  code: 'agent-unavailable',
  message: messageOf(cause),
});
