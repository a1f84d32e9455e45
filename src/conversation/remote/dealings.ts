import { AGENT_LIMITS } from '../../agents/limits.js';
import type { MessageFromAgent } from '../../protocol/agent.js';
import { failure } from '../../protocol/command.js';
import type { FormContext } from '../../protocol/context.js';
import type { Question } from '../../understand/request.js';
import { hearAndAct, requestFor } from '../act.js';
import type { Conversation } from '../conversation.js';
import { hear, type Heard } from '../hear.js';
import type { Acted } from '../thread.js';
import type { TurnServices, TurnStart } from '../turn.js';
import { asksFirst } from './choose-agent.js';
import { Consultation, remark, type Held, type Trouble } from './consult.js';
import type { Link } from './link.js';
import { resultFor, WAITING } from '../assist/agent-result.js';
import { obey } from './obey.js';
import { accepts, cameToNothing, isOurs, mayBeSent } from './routing.js';

type Taken = Heard & Acted;

/** A question for a "yes", or one that a site's handler waits on. */
const isAwaited = (question?: Question): boolean => !!(question?.confirms ?? question?.expects);

const DECLINED = failure('declined', 'The visitor did not agree. Nothing was done.');
const TOO_LATE = failure('too-late', 'The turn has ended without this command. Nothing was done.');
/** A socket whose other end has gone can look open for ever, so after this many turns with no answer it is renewed. */
const MOST_SILENT_TURNS = 2;

function noticeOf(trouble: Trouble, { locale: { prompts } }: TurnStart): string {
  const { down, slow, stopped } = prompts.agent;
  return { 'agent-unavailable': down, 'agent-timeout': slow, 'too-many-steps': stopped, cancelled: prompts.cancelled }[
    trouble
  ];
}

/** Shares the turns between one agent and the page's own understanding, and attends to the agent between turns. */
export class Dealings {
  readonly link: Link;

  readonly #conversation: Conversation;
  readonly #services: TurnServices;
  #consultation?: Consultation;
  #held?: Held;
  /** A text that has been dealt with otherwise, so that what the agent still does about it would be done twice. */
  #abandoned?: { id: string; until: number };
  #wasCancelled = false;
  #silentTurns = 0;
  #attending = false;

  constructor(link: Link, conversation: Conversation, services: TurnServices) {
    this.link = link;
    this.#conversation = conversation;
    this.#services = services;
  }

  /** Has the agent or the page's own understanding deal with a turn's input, or one after the other. */
  async take(start: TurnStart, context: FormContext): Promise<Taken> {
    const first = asksFirst(this.#services.session) ? this.#forAgent(start, context) : undefined;
    this.#wasCancelled = false;
    if (first) return this.#askFirst(first, start, context);
    const held = this.#held;
    const local = await hearAndAct(this.#services, start, context);
    if (mayBeSent(local) && cameToNothing(local)) {
      const { acted, consultation } = await this.#ask(local.text, start);
      return consultation.answered
        ? { text: local.text, understanding: { commands: [] }, ...acted }
        : { ...local, outcomes: [...local.outcomes, ...acted.outcomes] };
    }
    if (held && held === this.#held) await this.#settle(held, local);
    return local;
  }

  /** Tells the agent that the question about its command has lapsed. */
  decline(): void {
    const held = this.#held;
    this.#held = undefined;
    if (held) this.link.answer(held.id, DECLINED);
  }

  /** Deals with what the agent sends while it is not being asked. */
  async attend(): Promise<void> {
    if (this.#attending) return;
    this.#attending = true;
    try {
      while (this.link.inbox.length) {
        // A turn that is under way would write over a question, and its "yes" was not meant for one.
        await this.#conversation.idle();
        const message = this.#consultation ? undefined : this.link.inbox.shift();
        if (!message) break;
        await this.#attendTo(message);
      }
    } finally {
      this.#attending = false;
    }
  }

  /** The words, if they are for the agent before anything else. */
  #forAgent(start: TurnStart, context: FormContext): string | undefined {
    const { input, memory } = start;
    if (!Array.isArray(input)) return undefined;
    const heard = hear(input, requestFor(this.#services, start, context), this.#services.page);
    const endsWait = this.#wasCancelled && heard.understanding.cancelled;
    const isLocal = endsWait || !mayBeSent(heard) || isOurs(heard.understanding, memory.question, this.#services);
    return isLocal ? undefined : input[0];
  }

  async #askFirst(text: string, start: TurnStart, context: FormContext): Promise<Taken> {
    const { session } = this.#services;
    session.update({ transcript: { text, final: true }, help: undefined });
    session.dispatch('voice-transcript', { text, final: true });
    const { acted, consultation, trouble } = await this.#ask(text, start);
    if (consultation.answered || !trouble || trouble === 'cancelled')
      return { text, understanding: { commands: [] }, ...acted };
    this.#abandon(consultation);
    // As for words that a command has declined, the transcript is not announced a second time.
    const local = await hearAndAct(this.#services, start, context, ['']);
    if (cameToNothing(local)) {
      this.#abandoned = undefined;
      return { ...local, outcomes: [...acted.outcomes, ...local.outcomes] };
    }
    return { ...local, outcomes: [remark(noticeOf(trouble, start)), ...local.outcomes] };
  }

  /** Resolves when the agent is done, or when the handler of one of its commands has paused to ask. */
  async #ask(text: string, start: TurnStart): Promise<{ acted: Acted; consultation: Consultation; trouble?: Trouble }> {
    const { thread } = start;
    this.#consultation?.cancel();
    const consultation = (this.#consultation = new Consultation(this.link, this.#services, start));
    let trouble: Trouble | undefined;
    thread.work = this.#consult(consultation, text, start).then((ending) => {
      trouble = ending;
      return consultation.question;
    });
    const acted = await thread.follow();
    if (thread.pause) this.#services.executor.desk.paused = thread;
    return { acted, consultation, trouble };
  }

  async #consult(consultation: Consultation, text: string, start: TurnStart): Promise<Trouble | undefined> {
    const { link } = this;
    if (this.#silentTurns >= MOST_SILENT_TURNS) {
      this.#silentTurns = 0;
      link.open();
    }
    const earlier = this.#held;
    try {
      const trouble = await consultation.run(text, () => {
        this.decline();
        this.#abandoned = undefined;
      });
      if (this.#held === earlier) this.decline();
      this.#held ??= consultation.held;
      this.#wasCancelled = trouble === 'cancelled';
      this.#silentTurns = trouble === 'agent-timeout' && !consultation.answered ? this.#silentTurns + 1 : 0;
      if (!trouble) return undefined;
      const message = noticeOf(trouble, start);
      start.thread.outcomes.push(remark(message, failure(trouble, message)));
      if (trouble === 'cancelled' || trouble === 'too-many-steps') this.#abandon(consultation);
      if (trouble !== 'cancelled' && link.problem?.code !== trouble)
        this.#services.session.dispatch('voice-error', { code: trouble, message });
      return trouble;
    } finally {
      if (this.#consultation === consultation) this.#consultation = undefined;
      void this.attend();
    }
  }

  #abandon({ id, sent }: Consultation): void {
    if (sent) this.#abandoned = { id, until: performance.now() + AGENT_LIMITS.lateness };
  }

  /** The turn after a question decides the result of the command that raised it, unless the question goes on. */
  async #settle(held: Held, { understanding, outcomes, question: next }: Taken): Promise<void> {
    const { question } = held;
    const isAccepted = !!understanding.answer || accepts(understanding, question);
    const isSame = (['confirms', 'choices', 'expects'] as const).every((key) => next?.[key] === question[key]);
    if (next && (isAwaited(next) || next.choices) && (isAccepted || isSame)) {
      held.question = next;
      return;
    }
    const outcome = isAccepted ? outcomes.at(-1) : undefined;
    if (!outcome) return this.decline();
    this.#held = undefined;
    await this.link.refresh();
    this.link.answer(held.id, resultFor(outcome, this.#services.session));
  }

  async #attendTo(message: MessageFromAgent): Promise<void> {
    const { link } = this;
    const conversation = this.#conversation;
    const { session } = this.#services;
    const isLate = performance.now() < (this.#abandoned?.until ?? 0);
    this.#silentTurns = 0;
    if (message.type === 'done') {
      if (message.id === this.#abandoned?.id) this.#abandoned = undefined;
      return;
    }
    if (message.type === 'say') return isLate ? undefined : this.#say(message.text, message.suggestions);
    const { id, command } = message;
    const isBusy = (): boolean => !!this.#held || isAwaited(conversation.question);
    if (isLate || isBusy()) return link.answer(id, isLate ? TOO_LATE : WAITING);
    const obeyed = await obey(command, (next) => conversation.run(next, 'agent'), this.#services);
    if ('result' in obeyed) {
      if (!link.inbox.some(({ type }) => type === 'command')) await link.refresh();
      return link.answer(id, obeyed.result);
    }
    await conversation.idle();
    if (isBusy()) return link.answer(id, WAITING);
    const { question } = obeyed;
    const { prompt, suggestions } = question;
    // A question lapses while the panel is closed.
    session.update({ open: true, scope: undefined, suggestions, status: 'asking' });
    this.#held = { id, question };
    conversation.ask(question);
    void conversation.say(session.state.labels?.agentAsks(prompt) ?? prompt);
  }

  /** An open question keeps the last word, so that an agent cannot pass it off as another. */
  #say(text: string, suggestions: string[] = []): void {
    const { question } = this.#conversation;
    if (!text.trim()) return;
    const stands = question && (isAwaited(question) || question.choices);
    if (!stands) this.#services.session.update({ suggestions });
    void this.#conversation.say(stands ? `${text} ${question.prompt}` : text);
  }
}
