import type { CustomCommand } from '../../protocol/command.js';
import { LIMITS } from '../../protocol/limits.js';
import { pageAction } from '../../understand/built-ins.js';
import type { Done, Plan, Ready, Surroundings } from '../plan.js';
import { asCall, refused, type Action, type Payload } from './action.js';
import { checkLink, clickAction, numbers, turnPage } from './click.js';
import { dictate, editText, setMode } from './dictate.js';
import { guide } from './guide.js';
import { help } from './help.js';
import { focus, scrollAction } from './move.js';
import { readings } from './readings.js';
import { listOptions, missing, readBack, repeat } from './review.js';
import { submitAction } from './submit.js';
import { redo, undo } from './undo.js';

const ACTIONS = new Map<string, Action>(
  Object.entries({
    click: clickAction,
    numbers,
    turn: turnPage,
    submit: submitAction,
    scroll: scrollAction,
    focus,
    undo,
    redo,
    dictate,
    edit: editText,
    mode: setMode,
    guide,
    missing,
    'read-back': readBack,
    options: listOptions,
    repeat,
    help,
    answer: async (...given) => (await import('./answer.js')).answer(...given),
    search: async (...given) => (await import('./deep-link.js')).search(...given),
    follow: async (...given) => (await import('./deep-link.js')).follow(...given),
    read: async (...given) => (await import('./read.js')).read(...given),
    'stop-listening': (_, { words }) => ({
      run: () => ({ result: { ok: true }, reply: words.stoppedListening, listen: 'stop' }),
    }),
  } satisfies Record<string, Action>).map(([name, action]) => [`page.${name}`, action]),
);

const TYPES: Record<keyof Payload, string> = {
  id: 'string',
  name: 'string',
  number: 'number',
  step: 'number or string',
  orHistory: 'boolean',
  direction: 'string',
  heading: 'string',
  show: 'boolean',
  mode: 'string',
  text: 'string',
  find: 'string',
  replace: 'string',
  remove: 'string',
  count: 'number',
};

function checkPayload(payload: Record<string, unknown>): Done | undefined {
  for (const [key, type] of Object.entries(TYPES)) {
    const value = payload[key];
    if (value !== undefined && !type.includes(typeof value))
      return refused('invalid-command', `payload.${key} must be a ${type}.`);
    if (typeof value === 'string' && value.length > LIMITS.utteranceLength) {
      return refused('too-large', `payload.${key} may have at most ${LIMITS.utteranceLength} characters.`);
    }
  }
  return undefined;
}

export async function planAction({ action, payload = {} }: CustomCommand, surroundings: Surroundings): Promise<Plan> {
  // While a page is being read, "next" and "pause" are about that, whatever buttons the page has.
  const step = action === 'page.read' ? undefined : readings.get(surroundings.session)?.stepFor(surroundings);
  if (step) return { instead: pageAction('read', { step }) };
  const plan = ACTIONS.get(action);
  if (!plan) return refused('unknown-action', `There is no built-in action named "${action}".`);
  if (typeof payload !== 'object' || !payload)
    return refused('invalid-command', `The payload of ${action} must be an object.`);
  return checkPayload(payload as Record<string, unknown>) ?? plan(payload, await asCall(surroundings));
}

export async function planLink(
  link: Element,
  name: string,
  run: Ready['run'],
  surroundings: Surroundings,
): Promise<Plan> {
  return checkLink(link, name, run, await asCall(surroundings));
}
