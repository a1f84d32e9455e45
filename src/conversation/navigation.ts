import type { NavigationCommand } from '../protocol/command.js';
import type { Done, Plan, Surroundings } from './plan.js';

/** An address is no thing to say, and the answer that leads there has spoken already. */
const ADDRESS = /^([/#?.]|[a-z][a-z\d+.-]*:\S)|^\S[^\s/.]*[/.]\S*$/i;

export async function planNavigation(command: NavigationCommand, surroundings: Surroundings): Promise<Plan> {
  const { page, origin, session, answered } = surroundings;
  const declared = Object.entries(session.lead?.commands?.destinations ?? {});
  const destination =
    declared.find(([name]) => name.toLowerCase() === command.destination?.trim().toLowerCase())?.[1] ??
    command.destination;
  const reply = answered && ADDRESS.test(command.destination?.trim() ?? '') ? '' : undefined;
  const run = async (): Promise<Done> => ({ result: await page.navigate({ ...command, destination }), reply });
  if (destination === undefined) return { run };
  const found = page.findDestination(destination);
  // An unsafe destination must not reach a site's router either, so it is refused before the event.
  if ('problem' in found) return { result: { ok: false, error: found.problem } };
  // An address that an agent makes up can carry data away, or do something by being opened.
  if (origin === 'agent' && !found.linked && !declared.some(([, address]) => address === destination))
    return { confirm: surroundings.locale.labels.confirmAddress(found.url.replace(location.origin, '')), run };
  if (origin === 'site' || !found.link) return { run, takenOver: reply };
  const { planLink } = await import('./actions/index.js');
  const plan = await planLink(found.link, command.destination ?? destination, run, surroundings);
  return 'run' in plan ? { ...plan, takenOver: reply } : plan;
}
