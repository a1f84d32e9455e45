import { failure, type Command, type CustomCommand, type InputCommand } from '../protocol/command.js';
import type { Done, Plan, Surroundings } from './plan.js';

async function write({ fields: entries }: InputCommand, { page }: Surroundings): Promise<Done> {
  const { results: fields, undo: change } = await page.write(entries);
  const failed = fields.find(({ ok }) => !ok);
  return { result: failed ? { ok: false, error: failed.error, fields } : { ok: true, fields }, change };
}

async function planSiteCommand(command: CustomCommand, surroundings: Surroundings): Promise<Plan> {
  const { session, view, followUps = [] } = surroundings;
  await view.site();
  const definition = [...followUps, ...(session.lead?.commands?.active() ?? [])].find(
    ({ name }) => name === command.action,
  );
  if (definition) return (await session.site()).plan(definition, command, surroundings);
  if (surroundings.eventOnly === command.action) return { run: () => ({ result: { ok: true }, reply: '' }) };
  // The site may still handle it in `voice-command`.
  return { run: () => ({ result: failure('unknown-action', `This page has no command named "${command.action}".`) }) };
}

/** Finds what a command would act on, and whether it needs a "yes". */
export async function planCommand(command: Command, surroundings: Surroundings): Promise<Plan> {
  if (command.classification === 'input') return { run: () => write(command, surroundings) };
  if (command.classification === 'navigation')
    return (await import('./navigation.js')).planNavigation(command, surroundings);
  return command.action.startsWith('page.')
    ? (await import('./actions/index.js')).planAction(command, surroundings)
    : planSiteCommand(command, surroundings);
}
