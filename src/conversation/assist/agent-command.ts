import { failure, type Result } from '../../protocol/command.js';
import type { Question } from '../../understand/request.js';
import type { Session } from '../session.js';
import { resultFor, WAITING } from './agent-result.js';

export interface AgentResult extends Omit<Result, 'fields'> {
  fields?: Partial<NonNullable<Result['fields']>[number]>[];
  /** What the site's command answered. */
  reply?: string;
}

/** A question for a "yes", or one that a site's handler waits on. */
const isAwaited = (question?: Question): boolean => !!(question?.confirms ?? question?.expects);

async function run(session: Session, command: unknown): Promise<AgentResult> {
  const conversation = await session.load();
  if (!conversation) return failure('load-failed', 'The voice assistant could not be loaded.');
  // A "yes" must go to the question that the visitor read, about the page as it was then.
  if (isAwaited(conversation.question)) return WAITING;
  const outcome = await conversation.run(command, 'agent');
  if (!('ask' in outcome)) return resultFor(outcome, session);
  if (isAwaited(conversation.question)) return WAITING;

  const question: Question = outcome.ask;
  const { prompt, suggestions } = question;
  const reply = session.state.labels?.agentAsks(prompt) ?? prompt;
  const turn = { reply, suggestions, status: 'asking' as const, filled: [], transcript: undefined };
  session.update({ ...turn, open: true, scope: undefined, help: undefined });
  conversation.ask(question);
  session.dispatch('voice-reply', { text: reply, suggestions });
  // The question for a site's command states values that the site's own code may have added.
  const isSites = question.confirms?.some((one) => one.classification === 'custom' && !one.action.startsWith('page.'));
  return failure(
    question.confirms ? 'needs-confirmation' : 'ambiguous',
    `Nothing was done yet. The visitor is being asked on the page, and their answer decides${isSites ? '.' : `: ${prompt}`}`,
  );
}

let latest: Promise<unknown> = Promise.resolve();

/** Runs the command of an agent outside the page, one at a time. What needs a "yes" is put to the visitor. */
export function runForAgent(session: Session, command: unknown): Promise<AgentResult> {
  const next = latest.then(() => run(session, command));
  latest = next.catch(() => undefined);
  return next;
}
