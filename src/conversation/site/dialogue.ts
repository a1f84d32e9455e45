import type { CommandRegistry } from '../../commands/registry.js';
import type { Command } from '../../protocol/command.js';
import type { Heard } from '../hear.js';
import type { Desk } from '../plan.js';
import { Thread, type Acted } from '../thread.js';
import type { TurnStart } from '../turn.js';

/** A handler's question is put again this often, and then it lapses. */
const MOST_MISSES = 2;

/** A turn whose input has been understood. */
export interface Exchange extends TurnStart {
  heard: Heard;
  /** Runs its commands in the turn's own thread. */
  begin(): void;
  /** Understands the words anew, without the command that has declined them. */
  without(name: string): Promise<Acted & Partial<Heard>> | undefined;
}

/** These are about the open question, and leave it open. */
const isAside = (command: Command): boolean =>
  command.classification === 'custom' && /^page\.(repeat|options|help)$/.test(command.action);

/** Resumes the handler that the turn answers, keeps its question open, or cancels it and runs the turn's commands. */
export async function converse(
  exchange: Exchange,
  desk: Desk,
  registry: CommandRegistry | undefined,
): Promise<Acted & Partial<Heard>> {
  const { input, memory, heard, thread: own } = exchange;
  const { commands, answer, question, cancelled } = heard.understanding;
  const { paused } = desk;
  const pause = paused?.pause;
  const thread = input instanceof Thread ? input : pause && answer ? paused : own;
  const keepsQuestion = !!pause && commands.length > 0 && commands.every(isAside);
  if (pause && thread !== paused && !keepsQuestion) {
    const misses = (memory.misses ?? 0) + 1;
    const isMiss = Array.isArray(input) && !commands.length && !question && !cancelled;
    if (question?.expects) return { outcomes: [], question };
    if (isMiss && (misses <= MOST_MISSES || pause.question.expects === 'site'))
      return { outcomes: [], question: memory.question, misses };
    pause.cancel();
  }

  const followUps = registry?.followUps ?? [];
  if (registry && !(input instanceof Thread)) registry.followUps = [];
  if (thread === own) exchange.begin();
  else {
    if (answer) pause?.answer(answer.value);
    own.interruption.addEventListener('abort', () => thread.interrupt());
  }
  const acted = await thread.follow();
  if (thread.pause) desk.paused = thread;
  else if (keepsQuestion) acted.question ??= memory.question && { ...memory.question, prompt: '' };

  const [only, ...others] = acted.outcomes;
  if (only?.declined && !others.length && Array.isArray(input) && 'action' in only.command) {
    if (registry) registry.followUps = followUps;
    return exchange.without(only.command.action) ?? acted;
  }
  if (!acted.question) desk.site?.turnEnded();
  return acted;
}
