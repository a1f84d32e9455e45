import type { FieldCode, ListeningCode, ProblemCode, Problems } from '../language/problems.js';
import type { Problem } from '../protocol/command.js';
import type { Field } from '../protocol/context.js';

const MOST_OPTIONS_SAID = 5;

/** What the visitor is told of a failure. */
export function explain({ code, message }: Problem, problems: Partial<Problems> = {}): string {
  // A service that answers wrongly has failed, as far as a visitor can tell.
  const cause = problems.listening?.[code.replace(/(?<=^transcription-)(?!timeout).*/, 'failed') as ListeningCode];
  if (cause) return [cause, problems.typeInstead].join(' ').trim();
  return (
    problems.general?.[code as ProblemCode] ??
    problems.field?.[code as FieldCode]?.(problems.thatField ?? '') ??
    message
  );
}

/** The same for a value that a field did not take, with what it would take. */
export function explainField(problem: Problem, field: Field | undefined, problems: Partial<Problems> = {}): string {
  const cause = field && problems.field?.[problem.code as FieldCode]?.(field.name);
  if (!cause) return explain(problem, problems);
  const { min, max, maxLength } = (problem.code === 'invalid-value' && field.constraints) || {};
  const options = /-option$/.test(problem.code) && field.options?.filter(({ value }) => value).map(({ text }) => text);
  return [
    cause,
    min && problems.atLeast?.(min),
    max && problems.atMost?.(max),
    maxLength && problems.longest?.(maxLength),
    options && options.length && problems.optionsInclude?.(options.slice(0, MOST_OPTIONS_SAID).join('; ')),
  ]
    .filter(Boolean)
    .join(' ');
}
