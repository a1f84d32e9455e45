import {
  failure,
  type Command,
  type CustomCommand,
  type InputCommand,
  type NavigationCommand,
} from '../protocol/command.js';
import type { Done, Plan, Surroundings } from './plan.js';

const loadActions = (): Promise<typeof import('./actions/index.js')> => import('./actions/index.js');

async function write({ fields: entries }: InputCommand, { page }: Surroundings): Promise<Done> {
  const { results: fields, undo: change } = await page.write(entries);
  const failed = fields.find(({ ok }) => !ok);
  return { result: failed ? { ok: false, error: failed.error, fields } : { ok: true, fields }, change };
}

async function planNavigation(command: NavigationCommand, surroundings: Surroundings): Promise<Plan> {
  const { page, origin } = surroundings;
  const run = async (): Promise<Done> => ({ result: await page.navigate(command) });
  if (command.destination === undefined) return { run };
  const found = page.findDestination(command.destination);
  // An unsafe destination must not reach a site's router either, so it is refused before the event.
  if ('problem' in found) return { result: { ok: false, error: found.problem } };
  return origin === 'site' || !found.link
    ? { run }
    : (await loadActions()).planLink(found.link, command.destination, run, surroundings);
}

function planSiteCommand({ action, payload }: CustomCommand, { session, locale, transcript = '' }: Surroundings): Plan {
  const definition = session.lead?.commands?.active().find(({ name }) => name === action);
  return {
    confirm: definition?.confirm ? locale.prompts.confirm(definition.description ?? (transcript || action)) : undefined,
    async run() {
      if (!definition) return { result: failure('unknown-action', `This page has no command named "${action}".`) };
      const slots = typeof payload === 'object' && payload !== null ? { ...payload } : {};
      const reply = await definition.run?.({ name: action, slots, transcript });
      return { result: { ok: true }, reply: typeof reply === 'string' ? reply : undefined };
    },
  };
}

/** Finds what a command would act on, and whether it needs a "yes". */
export async function planCommand(command: Command, surroundings: Surroundings): Promise<Plan> {
  if (command.classification === 'input') return { run: () => write(command, surroundings) };
  if (command.classification === 'navigation') return planNavigation(command, surroundings);
  return command.action.startsWith('page.')
    ? (await loadActions()).planAction(command, surroundings)
    : planSiteCommand(command, surroundings);
}
