import type { Command } from '../../protocol/command.js';
import type { Action } from '../../protocol/context.js';
import { LIMITS } from '../../protocol/limits.js';
import { validateCommand } from '../../protocol/validate-command.js';
import { badRequest, Refusal } from '../http/refusal.js';
import { GATEWAY_LIMITS } from '../limits.js';

export type Json = Record<string, unknown>;

export const isJson = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** The context, with the keys that tools are made from checked. The rest is only shown to the model. */
export interface Page extends Json {
  fields: (Json & { id: string; options: Json[] | undefined })[];
  destinations: string[];
  buttons: string[];
  actions: Action[];
}

export type Entry =
  | { type: 'text'; id: string | number; text: string }
  | { type: 'say'; text: string }
  | { type: 'command'; id: string; command: Command }
  | { type: 'result'; id: string; result: Json };

export interface Exchange {
  page: Page;
  /** What came before the text that is being answered, from a text on. */
  earlier: Entry[];
  question: Extract<Entry, { type: 'text' }>;
  /** What has happened since. */
  since: Entry[];
}

export type Reply =
  | { type: 'say'; text: string; suggestions?: string[] }
  | { type: 'command'; id: string; command: Command }
  | { type: 'done'; id: string | number };

const isText = (value: unknown): value is string => typeof value === 'string';
const isField = (value: unknown): value is Json & { id: string } => isJson(value) && isText(value.id);
const isAction = (value: unknown): value is Action =>
  isJson(value) && isText(value.action) && isText(value.description ?? '') && isJson(value.schema ?? {});

function listOf<T>(list: unknown, isItem: (item: unknown) => item is T, name: string): T[] {
  if (list === undefined) return [];
  if (Array.isArray(list) && list.every(isItem)) return list;
  throw badRequest(`${name} is not a list of the right shape.`);
}

function pageOf(context: unknown): Page {
  if (!isJson(context)) throw badRequest('The messages need a context, as an object, before the text.');
  return {
    ...context,
    fields: listOf(context.fields, isField, 'context.fields').map((field) => ({
      ...field,
      options: field.options ? listOf(field.options, isJson, 'context.fields[].options') : undefined,
    })),
    destinations: listOf(context.destinations, isText, 'context.destinations'),
    buttons: listOf(context.buttons, isText, 'context.buttons'),
    actions: listOf(context.actions, isAction, 'context.actions'),
  };
}

/** Other types are passed over, so that a newer widget can talk to an older gateway. */
function entriesOf({ type, id, text, command, result }: Json, index: number): Entry[] {
  const hasId = isText(id) || typeof id === 'number';
  if (type === 'text') {
    if (!hasId || !isText(text) || !text.trim()) throw badRequest(`messages[${index}] needs an id and a text.`);
    if (text.length <= LIMITS.utteranceLength) return [{ type, id, text }];
    throw new Refusal(413, 'too-large', `A text may have at most ${LIMITS.utteranceLength} characters.`);
  }
  if (type === 'result') {
    if (!hasId || !isJson(result)) throw badRequest(`messages[${index}] needs an id and a result.`);
    return [{ type, id: String(id), result }];
  }
  if (type === 'say' && isText(text)) return [{ type, text }];
  // A command with no id is the page's own, which a gateway has no use for.
  const checked = type === 'command' && hasId ? validateCommand(command) : undefined;
  return checked && 'command' in checked ? [{ type: 'command', id: String(id), command: checked.command }] : [];
}

function parse(body: string): unknown {
  try {
    // With a reviver, nesting too deep to be written out again fails here.
    return JSON.parse(body, (_, value: unknown) => value);
  } catch {
    throw badRequest('The request must be JSON: { "messages": [...] }.');
  }
}

/** Undefined if nothing waits for an answer, as when the widget only connects. */
export function readExchange(body: string): Exchange | undefined {
  const request = parse(body);
  if (!isJson(request) || !request.messages) throw badRequest('The request must be { "messages": [...] }.');
  const messages = listOf(request.messages, isJson, 'messages');
  if (messages.length > GATEWAY_LIMITS.messages)
    throw new Refusal(413, 'too-large', `A request may have at most ${GATEWAY_LIMITS.messages} messages.`);
  const entries = messages.flatMap(entriesOf);
  const at = entries.findLastIndex(({ type }) => type === 'text');
  const question = entries[at];
  const last = messages.findLast(({ type }) => type !== 'context')?.type;
  if (question?.type !== 'text' || (last !== 'text' && last !== 'result')) return undefined;
  const first = entries.findIndex(({ type }) => type === 'text');
  const page = pageOf(messages.findLast(({ type }) => type === 'context')?.context);
  return { page, earlier: entries.slice(first, at), question, since: entries.slice(at + 1) };
}

/** A command's id holds its step, so that the count needs no state and survives a shortened history. */
export const commandId = (step: number): string => `step${step}-${crypto.randomUUID()}`;

export const stepOf = (id: string): number | undefined => Number(/^step(\d+)-/.exec(id)?.[1]) || undefined;

export function stepsTaken({ since }: Exchange): number {
  return since.reduce((steps, entry) => (entry.type === 'result' ? (stepOf(entry.id) ?? steps + 1) : steps), 0);
}
