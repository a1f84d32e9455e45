import { settingNow } from '../language/locale.js';
import type { Command } from '../protocol/command.js';
import type { FormContext } from '../protocol/context.js';
import type { Question, Request, Understanding } from '../understand/request.js';
import { dependentWrites } from './dependents.js';
import type { Executor } from './executor.js';
import { hear, type Heard } from './hear.js';
import type { Sender } from './plan.js';
import { Thread, type Acted } from './thread.js';
import type { TurnServices, TurnStart } from './turn.js';

const isAction = (command: Command, action: RegExp): boolean => 'action' in command && action.test(command.action);

/** Runs the commands in order, up to one that fails or must wait for an answer. */
async function act(
  executor: Executor,
  { commands, otherwise, question, cancelled, refusal, remark }: Understanding,
  sender: Sender & { thread: Thread },
  following: (done: Command) => Command[],
): Promise<Question | undefined> {
  const { outcomes } = sender.thread;
  const { site, guide } = executor.desk;
  const queue: Command[] = [...commands];
  for (const guess of otherwise ?? []) if (!queue.length && (await executor.canRun(guess, sender))) queue.push(guess);
  if (site && !(queue.length || question || cancelled || refusal || remark || guide))
    outcomes.push(...(await site.fallback(await executor.surroundings(sender))));
  let asked: Question | undefined;
  for (let command; (command = queue.shift());) {
    const outcome = await executor.run(command, sender);
    if ('ask' in outcome) {
      const { confirms } = outcome.ask;
      return { ...outcome.ask, confirms: confirms && [...confirms, ...queue] };
    }
    // A question that the page has no answer to is one more thing that nothing took.
    const taken =
      outcome.result.error?.code === 'no-answer' && (await site?.fallback(await executor.surroundings(sender)));
    outcomes.push((taken && taken[0]) || outcome);
    asked = outcome.question;
    queue.unshift(...(outcome.next ?? []), ...(commands.includes(command) ? following(command) : []));
    const { ok, error } = outcome.result;
    // Nothing is submitted, and no page is left, on top of a value that did not go in. Dictated words are never lost.
    const mustEnd = queue.some(({ classification }) => classification !== 'input') || error?.code === 'cancelled';
    if (!ok && sender.dictating)
      queue.splice(0, Infinity, ...queue.filter((next) => isAction(next, /^page\.dictate$/)));
    else if (!ok && mustEnd) break;
  }
  return question ?? asked;
}

/** All that the understanding needs beside the words. */
export function requestFor(
  { session, executor: { desk } }: TurnServices,
  { locale, memory }: TurnStart,
  context: FormContext,
  declined?: string[],
): Omit<Request, 'text'> {
  const situation = { mode: session.state.mode, guiding: !!desk.guide, numbered: !!desk.numbers };
  const site = desk.site?.grammar(locale, declined);
  return { context, locale, memory, site, situation, setting: settingNow(context.lang) };
}

/** Understands the input, and runs its commands or resumes the handler that it answers. */
export async function hearAndAct(
  services: TurnServices,
  start: TurnStart,
  context: FormContext,
  declined: string[] = [],
): Promise<Heard & Acted> {
  const { session, page, executor } = services;
  const { input, scope, memory, thread } = start;
  const { desk } = executor;
  const request = requestFor(services, start, context, declined);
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
  const { commands } = understanding;
  const dictating = commands.some((command) => isAction(command, /^page\.dictate$/));
  const followUps = session.lead?.commands?.followUps;
  const sender = {
    origin: 'visitor' as const,
    transcript: text,
    scope,
    memory,
    thread,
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

  const following = (done: Command): Command[] => {
    const writes = dependentWrites(done, { ...request, text }, () => page.describe(scope).fields);
    // The field that was said to be lacking is there now.
    if (writes.length) understanding.remark = undefined;
    return writes;
  };
  const begin = (): void => {
    thread.work = act(
      executor,
      { ...understanding, ...(written && { commands: written.commands }) },
      sender,
      following,
    );
  };
  // By the time that words are declined, they have answered or cancelled a handler's question.
  const anew = memory.question?.expects ? { ...start, memory: { ...memory, question: undefined } } : start;
  const without = (name: string): Promise<Heard & Acted> | undefined =>
    declined.includes(name) ? undefined : hearAndAct(services, anew, context, [...declined, name]);
  if (desk.site) return { ...heard, ...(await desk.site.converse({ ...start, heard, begin, without }, desk)) };
  begin();
  return { ...heard, ...(await thread.follow()) };
}
