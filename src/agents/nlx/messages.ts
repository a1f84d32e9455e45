import type { Command } from '../../protocol/command.js';
import { isObject } from '../../protocol/unchecked.js';

export type Json = Record<string, unknown>;

export const LONGEST_MESSAGE = 1_000_000;
export const TOO_LARGE = 'The NLX application sent a message of over 1 MB.';

export interface Reply {
  text: string;
  choices: { id: string; text: string }[];
  /** The application is still at work, and must be asked again. */
  isPending: boolean;
}

const objectsIn = (list: unknown): Json[] => (Array.isArray(list) ? list.filter(isObject) : []);

export function parseMessage(data: unknown): Json {
  if (typeof data === 'string' && new Blob([data]).size > LONGEST_MESSAGE) throw new RangeError(TOO_LARGE);
  try {
    const message: unknown = JSON.parse(data as string);
    if (isObject(message)) return message;
  } catch {
    // The parser's own message quotes what it was given.
  }
  throw new TypeError('The NLX application sent a message that is not a JSON object.');
}

/** Takes the flat shape, and the newer one that has all but the classification in `payload`. The widget validates it. */
export function readCommand(message: Json): Command {
  const { classification, action, payload } = message;
  const inner = isObject(payload) ? payload : {};
  if (classification === 'custom') {
    if (action !== undefined && action !== null) return { classification, action, payload } as Command;
    const { action: name, ...rest } = inner;
    const data = 'payload' in rest ? rest.payload : Object.keys(rest).length ? rest : undefined;
    return { classification, action: name, payload: data } as Command;
  }
  const read = (key: string): unknown => message[key] ?? inner[key];
  return (
    classification === 'input'
      ? { classification, fields: read('fields') }
      : { classification, action: read('action'), destination: read('destination') }
  ) as Command;
}

export function readReply({ messages, metadata }: Json): Reply {
  if (!Array.isArray(messages)) throw new TypeError('The NLX application sent a reply with no list of messages.');
  const parts = objectsIn(messages);
  return {
    text: parts.flatMap(({ text }) => (typeof text === 'string' && text ? [text] : [])).join(' '),
    choices: parts
      .flatMap(({ choices }) => objectsIn(choices))
      .flatMap(({ choiceId: id, choiceText: text }) =>
        typeof id === 'string' && typeof text === 'string' ? [{ id, text }] : [],
      ),
    isPending: isObject(metadata) && metadata.hasPendingDataRequest === true,
  };
}
