import { settingNow, type Locale } from '../language/locale.js';
import type { Page } from '../page/page.js';
import type { Command, Turn } from '../protocol/command.js';
import type { Memory, Question, Understanding } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import type { GuideStep } from './actions/guide.js';
import type { Executor, Outcome } from './executor.js';
import { hear, type Heard } from './hear.js';
import type { PageView } from './page-view.js';
import type { Desk, Sender } from './plan.js';
import { replyTo, writtenFields } from './replies.js';
import type { Session } from './session.js';
import type { FilledField } from './state.js';

export interface TurnServices {
  session: Session;
  page: Page;
  view: PageView;
  executor: Executor;
}

/** What was heard, the likeliest reading first, or a built-in action that a button or the site asks for. */
export type TurnInput = string[] | { action: 'page.undo' | 'page.guide' };

export interface TurnEnd {
  turn: Turn;
  filled: FilledField[];
  suggestions: string[];
  /** `again`: an answer is awaited. `stop`: the visitor asked for the microphone to be released. */
  listen?: 'again' | 'stop';
  /** What the next turn should know. */
  memory: Memory;
}

interface Acted {
  outcomes: Outcome[];
  question?: Question;
}

const actionOf = ({ command }: Outcome): string => (command.classification === 'input' ? 'input' : command.action);

/** Runs the commands in order, up to one that fails or must wait for an answer. */
async function act(
  executor: Executor,
  { commands, otherwise, question }: Understanding,
  sender: Sender,
): Promise<Acted> {
  const outcomes: Outcome[] = [];
  const queue: Command[] = [...commands];
  for (const guess of otherwise ?? []) if (!queue.length && (await executor.canRun(guess, sender))) queue.push(guess);
  for (let command; (command = queue.shift());) {
    const outcome = await executor.run(command, sender);
    if ('ask' in outcome) {
      const { confirms } = outcome.ask;
      return { outcomes, question: { ...outcome.ask, confirms: confirms && [...confirms, ...queue] } };
    }
    outcomes.push(outcome);
    queue.unshift(...(outcome.next ?? []));
    // Nothing is submitted, and no page is left, on top of a value that did not go in.
    if (!outcome.result.ok && queue.some(({ classification }) => classification !== 'input')) break;
  }
  return { outcomes, question: question ?? outcomes.at(-1)?.question };
}

/** The guide goes on after each turn, unless another question is open or the visitor has left the form. */
function guideOn(desk: Desk, { outcomes, question }: Acted, written: string[]): GuideStep | undefined {
  const actions = outcomes.map(actionOf);
  if (actions.some((action) => /^page_|^page\.(submit|stop-listening)$/.test(action))) desk.guide = undefined;
  if (actions.includes('page.undo')) desk.guide?.reopen();
  return question ? undefined : desk.guide?.next(written);
}

function statusOf(
  { refusal, cancelled }: Understanding,
  outcomes: Outcome[],
  question: Question | undefined,
): Turn['status'] {
  const hasFailed = !!refusal || outcomes.some(({ result }) => !result.ok);
  if (question && (question.prompt || !hasFailed)) return 'asking';
  if (hasFailed) return 'failed';
  return outcomes.length || cancelled ? 'done' : 'unrecognized';
}

/** One turn, from words to a changed page and the reply to give. */
export async function takeTurn(
  { session, page, view, executor }: TurnServices,
  input: TurnInput,
  scope: Element | undefined,
  locale: Locale,
  memory: Memory,
): Promise<TurnEnd> {
  const { desk } = executor;
  const { numbers } = desk;
  const context = view.forms(scope);
  view.announce(scope ? undefined : context);
  const commands = session.lead?.commands?.active() ?? [];
  const situation = { mode: session.state.mode, guiding: !!desk.guide, numbered: !!numbers };
  const request = { context, locale, memory, commands, situation, setting: settingNow(context.lang) };
  const { text, understanding }: Heard = Array.isArray(input)
    ? hear(input, request, page)
    : { text: '', understanding: { commands: [{ classification: 'custom', action: input.action }] } };
  session.update({ transcript: text ? { text, final: true } : undefined, help: undefined });
  if (Array.isArray(input)) session.dispatch('voice-transcript', { text, final: true });

  const acted = await act(executor, understanding, { origin: 'visitor', transcript: text, scope, memory });
  const { outcomes } = acted;
  if (desk.numbers === numbers && !acted.question?.choices) executor.hideNumbers();
  const { prompts } = locale;
  const wording = { prompts, lang: context.lang };
  const filled = outcomes.flatMap((outcome) => writtenFields(outcome, context.fields, wording));
  const step = guideOn(
    desk,
    acted,
    filled.flatMap(({ id, ok }) => (ok ? [id] : [])),
  );
  const question = step && 'question' in step ? step.question : acted.question;
  const status = statusOf(understanding, outcomes, question);
  const isUnrecognized = statusOf(understanding, outcomes, acted.question) === 'unrecognized';
  const closing = step && 'reply' in step ? step : undefined;
  const suggestions =
    outcomes.at(-1)?.suggestions ??
    question?.suggestions ??
    closing?.suggestions ??
    (isUnrecognized ? suggest(request) : []);
  const reply = [
    ...outcomes.map((outcome) => replyTo(outcome, context.fields, wording)),
    understanding.refusal,
    understanding.remark ?? (isUnrecognized && prompts.notUnderstood(question ? undefined : suggestions[0])),
    understanding.cancelled && prompts.cancelled,
    question?.prompt ?? closing?.reply,
  ]
    .filter(Boolean)
    .join(' ');
  const recent =
    filled.length || outcomes.some((outcome) => /^page_|^page\.(focus|click)$/.test(actionOf(outcome)))
      ? filled.map(({ id }) => id)
      : memory.recent;
  return {
    turn: {
      text,
      status,
      commands: outcomes.map(({ command }) => command),
      results: outcomes.map(({ result }) => result),
      reply,
    },
    filled: filled.map(({ id, name, value, ok }) => ({ id, name, value, ok })),
    suggestions,
    listen: outcomes.at(-1)?.listen ?? (question && 'again'),
    memory: { question, recent, reply: reply || memory.reply },
  };
}
