import { settingNow } from '../language/locale.js';
import type { Command } from '../protocol/command.js';
import type { FormContext } from '../protocol/context.js';
import type { Question, Understanding } from '../understand/request.js';
import type { Executor } from './executor.js';
import { hear, type Heard } from './hear.js';
import type { Sender } from './plan.js';
import { MASK } from './secret-guard.js';
import { Thread, type Acted } from './thread.js';
import type { TurnServices, TurnStart } from './turn.js';

/** A handler's question is put again this often, and then it lapses. */
const MOST_MISSES = 2;

export interface HeardAndActed extends Heard, Acted {
  misses?: number;
  afterReply: Command[];
}

const isAction = (command: Command, action: RegExp): boolean => 'action' in command && action.test(command.action);

/** Runs the commands in order, up to one that fails or must wait for an answer. */
async function act(
  executor: Executor,
  { commands, otherwise, question, cancelled, refusal, remark }: Understanding,
  sender: Sender & { thread: Thread },
): Promise<Question | undefined> {
  const { outcomes } = sender.thread;
  const { site, guide } = executor.desk;
  const queue: Command[] = [...commands];
  for (const guess of otherwise ?? []) if (!queue.length && (await executor.canRun(guess, sender))) queue.push(guess);
  const { transcript = '' } = sender;
  if (
    site &&
    !(queue.length || question || cancelled || refusal || remark || guide) &&
    transcript.trim() &&
    transcript !== MASK
  ) {
    const done = await site.fallback(await executor.surroundings(sender));
    if (done) outcomes.push({ ...done, command: { classification: 'custom', action: '' }, unannounced: true });
  }
  let asked: Question | undefined;
  for (let command; (command = queue.shift());) {
    const outcome = await executor.run(command, sender);
    if ('ask' in outcome) {
      const { confirms } = outcome.ask;
      return { ...outcome.ask, confirms: confirms && [...confirms, ...queue] };
    }
    outcomes.push(outcome);
    asked = outcome.question;
    queue.unshift(...(outcome.next ?? []));
    const { ok, error } = outcome.result;
    // Nothing is submitted, and no page is left, on top of a value that did not go in. Dictated words are never lost.
    const mustEnd = queue.some(({ classification }) => classification !== 'input') || error?.code === 'cancelled';
    if (!ok && sender.dictating)
      queue.splice(0, Infinity, ...queue.filter((next) => isAction(next, /^page\.dictate$/)));
    else if (!ok && mustEnd) break;
  }
  return question ?? asked;
}

/** Understands the input, and runs its commands or resumes the handler that it answers. */
export async function hearAndAct(
  services: TurnServices,
  start: TurnStart,
  context: FormContext,
  declined: string[] = [],
): Promise<HeardAndActed> {
  const { session, page, executor } = services;
  const { input, scope, locale, memory } = start;
  const { desk } = executor;
  const registry = session.lead?.commands;
  const situation = { mode: session.state.mode, guiding: !!desk.guide, numbered: !!desk.numbers };
  const site = desk.site?.grammar(locale, declined);
  const request = { context, locale, memory, site, situation, setting: settingNow(context.lang) };
  const heard: Heard = Array.isArray(input)
    ? hear(input, request, page)
    : {
        text: '',
        understanding: {
          commands:
            input instanceof Thread
              ? []
              : [{ classification: 'custom', action: input.name, ...(input.slots && { payload: input.slots }) }],
        },
      };
  const { text, understanding } = heard;
  const { commands, answer, question } = understanding;
  const dictating = commands.some((command) => isAction(command, /^page\.dictate$/));
  const followUps = registry?.followUps;
  const sender = {
    origin: 'visitor' as const,
    transcript: text,
    scope,
    memory,
    thread: start.thread,
    followUps,
    dictating,
  };
  if (!(input instanceof Thread))
    session.update({ transcript: text ? { text, final: true } : undefined, help: undefined });
  const written =
    dictating &&
    (await (
      await import('./dictated.js')
    ).withInlineCommands(commands, context.fields, await executor.surroundings(sender)));
  if (Array.isArray(input) && !declined.length)
    session.dispatch('voice-transcript', { text, final: true, ...(written && { formatted: written.formatted }) });

  const { paused } = desk;
  const pause = paused?.pause;
  const thread = input instanceof Thread ? input : pause && answer ? paused : start.thread;
  const isAside =
    commands.length > 0 && commands.every((command) => isAction(command, /^page\.(repeat|options|help)$/));
  if (pause && thread !== paused && !isAside) {
    const misses = (memory.misses ?? 0) + 1;
    const isMiss = Array.isArray(input) && !commands.length && !question && !understanding.cancelled;
    if (question?.expects) return { ...heard, outcomes: [], question, afterReply: [] };
    if (isMiss && (misses <= MOST_MISSES || pause.question.expects === 'site'))
      return { ...heard, outcomes: [], question: memory.question, misses, afterReply: [] };
    pause.cancel();
  }
  if (registry && !(input instanceof Thread)) registry.followUps = [];
  if (thread === start.thread) {
    thread.work = act(executor, { ...understanding, ...(written && { commands: written.commands }) }, sender);
  } else if (answer) pause?.answer(answer.value);
  start.thread.interruption.addEventListener('abort', () => thread.interrupted || thread.interrupt());
  const acted = await thread.follow();
  if (thread.pause) desk.paused = thread;
  else if (isAside && pause) acted.question ??= memory.question && { ...memory.question, prompt: '' };

  if (!acted.question && !acted.outcomes.some(({ declined }) => declined)) desk.site?.turnEnded();

  const refuser = acted.outcomes.at(-1);
  if (refuser?.declined && acted.outcomes.length === 1 && Array.isArray(input) && 'action' in refuser.command) {
    if (registry) registry.followUps = followUps ?? [];
    const again = { ...start, memory: answer ? { ...memory, question: undefined } : memory };
    const { action } = refuser.command;
    if (!declined.includes(action)) return hearAndAct(services, again, context, [...declined, action]);
  }
  return { ...heard, ...acted, afterReply: thread.afterReply.splice(0) };
}
