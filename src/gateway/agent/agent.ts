import type { Command } from '../../protocol/command.js';
import { Refusal } from '../http/refusal.js';
import type { Settings, Upstream } from '../options.js';
import { Client } from '../upstream.js';
import { AnswerCache } from './cache.js';
import { complete, type Call } from './complete.js';
import { commandId, isJson, stepsTaken, type Exchange, type Json, type Reply } from './exchange.js';
import { NOT_KNOWN, sourceFinder, speakingTools } from './grounding.js';
import { promptFor } from './prompt.js';
import { commandOf, toolsFor } from './tools.js';

const MOST_SUGGESTIONS = 6;

/** One step of a turn: what to say, and the commands to run. */
export type Agent = (exchange: Exchange, signal: AbortSignal) => Promise<Reply[]>;

const badCall = (): Refusal =>
  new Refusal(502, 'bad-tool-call', 'The assistant tried something that does not fit this page, so I left it undone.');
const tooManySteps = (): Refusal =>
  new Refusal(502, 'too-many-steps', 'That took too many steps, so I stopped. Please check the page.');

function argumentsOf(call: Call): Json {
  try {
    const args: unknown = JSON.parse(call.arguments.trim() || '{}');
    if (isJson(args)) return args;
  } catch {
    // Refused below, like any other wrong shape.
  }
  throw badCall();
}

function sayingOf({ text, suggestions }: Json): Extract<Reply, { type: 'say' }> {
  if (typeof text !== 'string' || !text.trim()) throw badCall();
  const offered = Array.isArray(suggestions) ? suggestions.filter((one) => typeof one === 'string') : [];
  return { type: 'say', text, ...(offered.length > 0 && { suggestions: offered.slice(0, MOST_SUGGESTIONS) }) };
}

export function createAgent(chat: Upstream, settings: Settings): Agent {
  const client = new Client(chat);
  const cache = new AnswerCache(settings);
  const speaking = speakingTools(settings);
  const sourceOf = sourceFinder(settings.knowledge);
  const isStrict = settings.grounding === 'strict';

  return async (exchange, signal) => {
    const key = await cache.keyOf(exchange);
    const cached = key && cache.get(key);
    if (cached) return [{ type: 'say', text: cached }];

    const steps = stepsTaken(exchange);
    if (steps > settings.maxSteps) throw tooManySteps();
    const acting = toolsFor(exchange.page);
    const tools = [...acting, ...speaking].map(({ name, description, parameters }) => ({
      type: 'function' as const,
      function: { name, description, parameters },
    }));
    const request = { model: chat.model, messages: promptFor(exchange, settings), tools };
    const { text, calls } = await complete(client, request, signal);

    // Every call is checked before any is sent: a submit must not follow a fill that was dropped.
    const said: Reply[] = [];
    const commands: Command[] = [];
    for (const call of calls) {
      const args = argumentsOf(call);
      if (speaking.some(({ name }) => name === call.name)) {
        const saying = sayingOf(args);
        const source = call.name === 'answer' ? sourceOf(args.quote, exchange.page) : 'question';
        said.push(isStrict && !source ? { type: 'say', text: NOT_KNOWN } : saying);
        if (key && source === 'knowledge' && calls.length === 1) cache.offer(key, saying.text, exchange);
      } else {
        const command = commandOf(call.name, args, acting);
        if (!command) throw badCall();
        commands.push(command);
      }
    }
    if (commands.length && steps === settings.maxSteps) throw tooManySteps();
    if (!text && !calls.length && !steps)
      throw new Refusal(502, 'empty-answer', 'The assistant gave no answer. Please try again.');

    // Under strict grounding, free text may only report on commands that have run.
    if (text && !said.length) {
      if (!isStrict || steps) said.push({ type: 'say', text });
      else if (!commands.length) said.push({ type: 'say', text: NOT_KNOWN });
    }
    return [...said, ...commands.map((command): Reply => ({ type: 'command', id: commandId(steps + 1), command }))];
  };
}
