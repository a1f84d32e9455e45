import { failure, type Result } from '../../protocol/command.js';
import type { Outcome } from '../executor.js';
import type { Session } from '../session.js';
import { showsValues } from './agent-context.js';

/** The page writes these, and may quote any field in them, a secret too. */
const PLAIN_MESSAGES = new Map([
  ['form-invalid', 'The form has fields that are missing or invalid.'],
  ['command-failed', 'The command failed.'],
]);

export const WAITING = failure('busy', 'The visitor has a question to answer first. Nothing was done.');

/** What an agent may know of an outcome. The reply of a built-in action, such as a read-back, is for the visitor alone. */
export function resultFor({ command, result, reply }: Outcome, session: Session): Result {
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
