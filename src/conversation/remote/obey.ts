import { failure, type Command, type Result } from '../../protocol/command.js';
import { validateCommand } from '../../protocol/validate-command.js';
import type { Question } from '../../understand/request.js';
import { resultFor } from '../assist/agent-result.js';
import type { Held, Outcome } from '../executor.js';
import type { TurnServices } from '../turn.js';

/** What came of an agent's command: a result for the agent, or a question that the visitor must answer first. */
export type Obeyed = { outcomes: Outcome[] } & ({ result: Result } | { question: Question });

/** Whether these find their words would tell an agent, guess by guess, what a field or an unshared page holds. */
const PROBING = /^page\.(edit|answer)$/;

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
    result = resultFor(outcome, services.session);
  }
  return { outcomes, result };
}
