import { failure, type Command, type Result } from '../../protocol/command.js';
import { validateCommand } from '../../protocol/validate-command.js';
import type { Question } from '../../understand/request.js';
import { showsValues } from '../assist/agent-context.js';
import type { Held, Outcome } from '../executor.js';
import type { TurnServices } from '../turn.js';

/** What came of an agent's command: a result for the agent, or a question that the visitor must answer first. */
export type Obeyed = { outcomes: Outcome[] } & ({ result: Result } | { question: Question });

/** Whether these find their words would tell an agent, guess by guess, what a field or an unshared page holds. */
const PROBING = /^page\.(edit|answer)$/;

/** The page writes these, and may quote any field in them, a secret too. */
const PLAIN_MESSAGES = new Map([
  ['form-invalid', 'The form has fields that are missing or invalid.'],
  ['command-failed', 'The command failed.'],
]);

export const WAITING = failure('busy', 'The visitor has a question to answer first. Nothing was done.');

/** What an agent may know of an outcome. The reply of a built-in action, such as a read-back, is for the visitor alone. */
export function resultFor({ command, result, reply }: Outcome, { session }: TurnServices): Result {
  const { ok, error, fields } = result;
  const isSites = command.classification === 'custom' && !command.action.startsWith('page.');
  const told = showsValues(session)
    ? fields
    : fields?.map(({ id, ok, error }) => ({ id, ok, ...(error && { error }) }));
  return {
    ok,
    ...(error && { error: { code: error.code, message: PLAIN_MESSAGES.get(error.code) ?? error.message } }),
    ...(told && { fields: told as Result['fields'] }),
    ...(isSites && reply && { reply }),
  };
}

function refusalOf(command: Command, { view }: TurnServices, scope?: Element): Result | undefined {
  if (command.classification === 'custom' && PROBING.test(command.action))
    return failure('not-allowed', `An agent cannot use ${command.action}.`);
  if (command.classification !== 'input' || !scope) return undefined;
  const own = new Set(view.forms(scope).fields.map(({ id }) => id));
  return command.fields.every(({ id }) => own.has(id))
    ? undefined
    : failure('unknown-field', 'The form that the visitor is speaking to has no such field.');
}

/** Runs an agent's command, and those that it leads to. */
export async function obey(
  input: unknown,
  run: (command: unknown) => Promise<Outcome | Held>,
  services: TurnServices,
  scope?: Element,
): Promise<Obeyed> {
  const checked = validateCommand(input);
  if ('problem' in checked) {
    services.session.dispatch('voice-error', checked.problem);
    return { outcomes: [], result: { ok: false, error: checked.problem } };
  }
  const refusal = refusalOf(checked.command, services, scope);
  if (refusal) return { outcomes: [], result: refusal };
  const outcomes: Outcome[] = [];
  const queue = [checked.command];
  let result: Result = { ok: true };
  for (let command; result.ok && (command = queue.shift());) {
    const outcome = await run(command);
    if ('ask' in outcome) return { outcomes, question: outcome.ask };
    outcomes.push(outcome);
    queue.unshift(...(outcome.next ?? []));
    result = resultFor(outcome, services);
  }
  return { outcomes, result };
}
