import type { Question, Understanding } from '../../understand/request.js';
import type { Heard } from '../hear.js';
import { MASK } from '../secret-guard.js';
import type { Acted } from '../thread.js';
import type { TurnServices } from '../turn.js';

/** Whether the words may leave the page at all. */
export const mayBeSent = ({ text, guarded }: Heard): boolean => !guarded && text !== MASK && !!text.trim();

/** Whether the words say yes to this question, or pick one of its choices. */
export function accepts({ commands: [first] }: Understanding, { confirms = [], choices = [] }: Question): boolean {
  return [confirms, ...choices.map(({ commands }) => commands)].some((commands) => first && commands.includes(first));
}

/** What no agent is asked first: the answer to a question of our own, dictation, "stop listening" and undo. */
export function isOurs(understanding: Understanding, asked: Question | undefined, services: TurnServices): boolean {
  const { commands, cancelled, answer, question } = understanding;
  const { guide, paused } = services.executor.desk;
  if (answer || guide || paused?.pause || services.session.state.mode === 'dictation') return true;
  if (asked && (cancelled || accepts(understanding, asked) || (asked.confirms && question?.confirms))) return true;
  return commands.some((command) => 'action' in command && /^page\.(stop-listening|undo|redo)$/.test(command.action));
}

/** Whether the page's own understanding came to nothing, or to "I don't know". */
export function cameToNothing({ understanding, outcomes, question }: Heard & Acted): boolean {
  const { refusal, cancelled, answer } = understanding;
  return (
    !(question || refusal || cancelled || answer) && outcomes.every(({ result }) => result.error?.code === 'no-answer')
  );
}
