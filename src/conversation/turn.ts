import { settingNow, type Locale } from '../language/locale.js';
import type { Page } from '../page/page.js';
import type { Command, Turn } from '../protocol/command.js';
import type { FormContext } from '../protocol/context.js';
import { LIMITS } from '../protocol/limits.js';
import type { Memory, Request, Understanding } from '../understand/request.js';
import { suggest } from '../understand/suggest.js';
import { leadsAnywhere, understand, understandCommand, understandNamed } from '../understand/understand.js';
import type { Executor, Outcome } from './executor.js';
import type { PageView } from './page-view.js';
import { replyTo, writtenFields } from './replies.js';
import { MASK, screenSpeech } from './secret-guard.js';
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

interface Heard {
  /** The transcript as it may be shown. */
  text: string;
  understanding: Understanding;
}

/** Picks the first of the recognizer's readings that means something, keeping secrets out of all that follows. */
function hear(alternatives: string[], request: Omit<Request, 'text'>, page: Page): Heard {
  const { locale, setting } = request;
  const [first = ''] = alternatives;
  if (first.length > LIMITS.utteranceLength) {
    return { text: '', understanding: { commands: [], refusal: locale.prompts.tooLong(LIMITS.utteranceLength) } };
  }
  const secrets = page.secretFields();
  const readings = alternatives.filter(({ length }) => length <= LIMITS.utteranceLength);
  const secret = readings.map((text) => screenSpeech(text, secrets, locale, setting)).find(Boolean);
  if (secret) {
    const command = understandCommand({ ...request, text: first });
    if (command) return { text: first, understanding: command };
    const { commands } = understandNamed({ ...request, text: secret.before });
    if (!secret.entry) return { text: MASK, understanding: { commands, refusal: locale.prompts.secretRefused } };
    return {
      text: MASK,
      understanding: { commands: [...commands, { classification: 'input', fields: [secret.entry] }] },
    };
  }
  const best = { text: first, understanding: understand({ ...request, text: first }) };
  for (const text of leadsAnywhere(best.understanding) ? [] : readings.slice(1)) {
    const understanding = understand({ ...request, text });
    if (leadsAnywhere(understanding)) return { text, understanding };
  }
  return best;
}

function statusOf({ question, refusal, cancelled }: Understanding, outcomes: Outcome[]): Turn['status'] {
  if (question) return 'asking';
  if (refusal || outcomes.some(({ result }) => !result.ok)) return 'failed';
  return outcomes.length || cancelled ? 'done' : 'unrecognized';
}

function writtenIds(commands: Command[]): string[] {
  return commands.flatMap((command) => (command.classification === 'input' ? command.fields.map(({ id }) => id) : []));
}

/** One turn, from words to a changed page and the reply to give. */
export async function takeTurn(
  { session, page, view, executor }: TurnServices,
  input: TurnInput,
  scope: Element | undefined,
  locale: Locale,
  memory: Memory,
): Promise<TurnEnd> {
  const context: FormContext = view.forms(scope);
  view.announce(scope ? undefined : context);
  const commands = session.lead?.commands?.active() ?? [];
  const request = { context, locale, memory, commands, setting: settingNow(context.lang) };
  const { text, understanding } = Array.isArray(input)
    ? hear(input, request, page)
    : {
        text: '',
        understanding: { commands: [{ classification: 'custom', action: input.action }] } satisfies Understanding,
      };
  session.update({ transcript: { text, final: true } });
  session.dispatch('voice-transcript', { text, final: true });

  const outcomes: Outcome[] = [];
  for (const command of understanding.commands) outcomes.push(await executor.run(command, text));

  const { prompts } = locale;
  const { question, refusal, remark, cancelled } = understanding;
  const wording = { prompts, lang: context.lang };
  const status = statusOf(understanding, outcomes);
  const suggestions = question?.suggestions ?? (status === 'unrecognized' ? suggest(request) : []);
  const said = [
    ...outcomes.map((outcome) => replyTo(outcome, context.fields, wording)),
    refusal,
    remark,
    question?.prompt,
  ];
  if (cancelled) said.push(prompts.cancelled);
  const reply = said.filter(Boolean).join(' ') || (outcomes.length ? '' : prompts.notUnderstood(suggestions[0]));
  const done = outcomes.map(({ command }) => command);
  return {
    turn: { text, status, commands: done, results: outcomes.map(({ result }) => result), reply },
    filled: outcomes.flatMap((outcome) => writtenFields(outcome, context.fields, wording)),
    suggestions,
    listen: question && 'again',
    memory: { question, recent: writtenIds(done) },
  };
}
