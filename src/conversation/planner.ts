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
  const { page, origin, session } = surroundings;
  const declared = Object.entries(session.lead?.commands?.destinations ?? {});
  const destination =
    declared.find(([name]) => name.toLowerCase() === command.destination?.trim().toLowerCase())?.[1] ??
    command.destination;
  const run = async (): Promise<Done> => ({ result: await page.navigate({ ...command, destination }) });
  if (destination === undefined) return { run };
  const found = page.findDestination(destination);
  // An unsafe destination must not reach a site's router either, so it is refused before the event.
  if ('problem' in found) return { result: { ok: false, error: found.problem } };
  // An address that an agent makes up can carry data away, or do something by being opened.
  if (origin === 'agent' && !found.linked && !declared.some(([, address]) => address === destination))
    return { confirm: surroundings.locale.labels.confirmAddress(found.url.replace(location.origin, '')), run };
  return origin === 'site' || !found.link
    ? { run }
    : (await loadActions()).planLink(found.link, command.destination ?? destination, run, surroundings);
}

async function planSiteCommand(command: CustomCommand, surroundings: Surroundings): Promise<Plan> {
  const { session, followUps = [] } = surroundings;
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
  if (command.classification === 'navigation') return planNavigation(command, surroundings);
  return command.action.startsWith('page.')
    ? (await loadActions()).planAction(command, surroundings)
    : planSiteCommand(command, surroundings);
}
