import type { Locale } from '../language/locale.js';
import type { CommandTurn } from '../commands/registry.js';
import type { Page } from '../page/page.js';
import type { Command, Turn } from '../protocol/command.js';
import type { Memory, Question, Understanding } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import { hearAndAct } from './act.js';
import type { GuideStep } from './actions/guide.js';
import type { Executor, Outcome } from './executor.js';
import type { PageView } from './page-view.js';
import type { Desk } from './plan.js';
import { replyTo, writtenFields } from './replies.js';
import type { Session } from './session.js';
import { wordingOf } from './site-prompts.js';
import type { FilledField } from './state.js';
import type { Acted, Thread } from './thread.js';

export interface TurnServices {
  session: Session;
  page: Page;
  view: PageView;
  executor: Executor;
}

export type BuiltInAction = 'page.undo' | 'page.guide';

/** What was heard, the likeliest reading first; a command that a button or the site asks for; or a handler's news. */
export type TurnInput = string[] | CommandTurn | Thread;

export interface TurnStart {
  input: TurnInput;
  scope?: Element;
  locale: Locale;
  memory: Memory;
  /** For the commands of this turn, unless it goes on with earlier ones. */
  thread: Thread;
}

export interface TurnEnd {
  turn: Turn;
  filled: FilledField[];
  suggestions: string[];
  /** `again`: an answer is awaited. `stop`: the visitor asked for the microphone to be released. */
  listen?: 'again' | 'stop';
  /** What the next turn should know. */
  memory: Memory;
  afterReply?: Command[];
}

const actionOf = ({ command }: Outcome): string => (command.classification === 'input' ? 'input' : command.action);

/** The guide goes on after each turn, unless another question is open or the visitor has left the form. */
async function guideOn(
  desk: Desk,
  { outcomes, question }: Acted,
  written: string[],
  locale: Locale,
): Promise<GuideStep | undefined> {
  const actions = outcomes.map(actionOf);
  if (actions.some((action) => /^page_|^page\.(submit|stop-listening)$/.test(action))) desk.guide = undefined;
  if (actions.includes('page.undo')) desk.guide?.reopen();
  return question ? undefined : desk.guide?.next(written, locale);
}

function statusOf(
  { refusal, cancelled, answer }: Understanding,
  outcomes: Outcome[],
  question: Question | undefined,
): Turn['status'] {
  const hasFailed = !!refusal || outcomes.some(({ result }) => !result.ok);
  if (question && (question.prompt || !hasFailed)) return 'asking';
  if (hasFailed) return 'failed';
  return outcomes.length || cancelled || answer ? 'done' : 'unrecognized';
}

/** A "yes" does not carry over to another page, nor an answer to another form. */
function withoutLapsed({ memory, scope }: TurnStart): Memory {
  const { question, place } = memory;
  const hasMoved = !!question?.confirms && place?.url !== location.href;
  const isElsewhere = !!scope && !!place?.scope && place.scope !== scope;
  return hasMoved || isElsewhere ? { recent: [] } : memory;
}

/** One turn, from words to a changed page and the reply to give. */
export async function takeTurn(services: TurnServices, given: TurnStart): Promise<TurnEnd> {
  const start = { ...given, memory: withoutLapsed(given) };
  const { session, view, executor } = services;
  const { input, scope, locale, memory } = start;
  const { desk } = executor;
  const { numbers } = desk;
  const context = view.forms(scope);
  view.announce(scope ? undefined : context);
  const declared = Object.keys(session.lead?.commands?.destinations ?? {});
  context.destinations = [...new Set([...context.destinations, ...declared])];
  const taking = desk.remote?.dealings?.take(start, context) ?? hearAndAct(services, start, context);
  const { text, understanding, secretFollows, misses, afterReply, ...acted } = await taking;
  const { outcomes } = acted;
  if (desk.numbers === numbers && !acted.question?.choices) executor.hideNumbers();
  const { prompts } = locale;
  const wording = { prompts, problems: locale.problems, lang: context.lang };
  const filled = outcomes.flatMap((outcome) => writtenFields(outcome, context.fields, wording));
  const step = await guideOn(
    desk,
    acted,
    filled.flatMap(({ id, ok }) => (ok ? [id] : [])),
    locale,
  );
  const question = step && 'question' in step ? step.question : acted.question;
  const status = statusOf(understanding, outcomes, question);
  const isUnrecognized = statusOf(understanding, outcomes, acted.question) === 'unrecognized';
  const closing = step && 'reply' in step ? step : undefined;
  const suggestions =
    outcomes.at(-1)?.suggestions ??
    question?.suggestions ??
    closing?.suggestions ??
    (isUnrecognized ? suggest({ context, locale, site: desk.site?.grammar(locale) }) : []);
  const clarification = wordingOf(session.settings?.prompts?.clarification, context.lang);
  if (isUnrecognized || misses) session.notify({ type: 'unrecognized', text });
  const reply = [
    ...outcomes.map((outcome) => replyTo(outcome, context.fields, wording)),
    understanding.refusal,
    understanding.remark ??
      ((isUnrecognized || (misses && question?.expects !== 'site')) &&
        !understanding.refusal &&
        (clarification ?? prompts.notUnderstood(question ? undefined : suggestions[0]))),
    understanding.cancelled && prompts.cancelled,
    question?.lead,
    question?.prompt ?? closing?.reply,
  ]
    .filter(Boolean)
    .join(' ');
  const recent =
    filled.length || outcomes.some((outcome) => /^page_|^page\.(focus|click)$/.test(actionOf(outcome)))
      ? filled.map(({ id }) => id)
      : memory.recent;
  const listed = outcomes.filter(({ unannounced }) => !unannounced);
  const listens = question ? question.expects !== 'site' : 'listen' in input && input.listen;
  return {
    turn: {
      text,
      status,
      commands: listed.map(({ command }) => command),
      results: listed.map(({ result }) => result),
      reply,
    },
    filled: filled.map(({ id, name, value, ok }) => ({ id, name, value, ok })),
    suggestions,
    listen: outcomes.at(-1)?.listen ?? (listens ? 'again' : undefined),
    memory: {
      question: question && { ...question, lead: undefined },
      recent,
      reply: reply || memory.reply,
      misses,
      secretFollows,
      place: { url: location.href, scope },
    },
    afterReply,
  };
}
