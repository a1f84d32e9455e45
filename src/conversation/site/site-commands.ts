import type { CommandDefinition, CommandHandler } from '../../commands/call.js';
import type { Slot } from '../../commands/definition.js';
import { actionOf } from '../../commands/schema.js';
import { impossibleSlots } from '../../commands/slots/bounds.js';
import { inLanguage, originalOf } from '../../commands/translate.js';
import { sampleSentence } from '../../commands/describe.js';
import { interpret, prepareMatching } from '../../commands/interpret.js';
import type { Interpretation, MatchOptions } from '../../commands/match.js';
import type { CommandRegistry, Found, HookKind } from '../../commands/registry.js';
import { checkPayload, slotsOutOfBounds } from '../../commands/slots/payload.js';
import { slotFrom } from '../../commands/slots/slot.js';
import { inTime } from '../../language/in-time.js';
import { loadLocale, settingNow, type Locale } from '../../language/locale.js';
import type { Page } from '../../page/page.js';
import { failure, type CustomCommand } from '../../protocol/command.js';
import { LIMITS } from '../../protocol/limits.js';
import { messageOf } from '../../protocol/unchecked.js';
import { renamedBuiltIns } from '../../understand/renamed.js';
import type { SiteGrammar } from '../../understand/request.js';
import { siteGrammar } from '../../understand/site.js';
import type { Outcome } from '../executor.js';
import type { PageView } from '../page-view.js';
import type { Desk, Plan, Surroundings } from '../plan.js';
import { MASK } from '../secret-guard.js';
import type { Session } from '../session.js';
import { whatToConfirm } from './confirmation.js';
import { converse, type Exchange } from './dialogue.js';
import { findValues } from './find.js';
import { cutAtInline, type Written } from './inline.js';
import { Invocation } from './invocation.js';
import { isInScope } from './scope.js';
import { UserData } from './user-data.js';

const MOST_SAMPLES = 3;

/** Matches and runs the site's commands. It loads only on a page that has some. */
export class SiteCommands {
  readonly #session: Session;
  readonly #view: PageView;
  readonly #conversation: Record<string, unknown> = {};
  readonly #user = new UserData();
  readonly #running = new Set<Invocation>();
  readonly #reported = new Set<string>();
  /** The command of the last turn, whose slots the next may change. */
  #carried?: MatchOptions['carried'];
  #ran?: MatchOptions['carried'];

  constructor(session: Session, view: PageView, page: Page) {
    this.#session = session;
    this.#view = view;
    session.offered = (definition) =>
      isInScope(definition, session.state.states, page) ? [inLanguage(definition, view.lang)] : [];
    view.actions = () => this.#registry?.active().map(actionOf) ?? [];
  }

  /** The handler that the current turn is waiting for. */
  get holder(): Invocation | undefined {
    return [...this.#running].filter(({ busy }) => busy).at(-1);
  }

  turnEnded(): void {
    this.#carried = this.#ran;
    this.#ran = undefined;
  }

  /** Loads what the commands need in the visitor's language. */
  async prepare(locale: Locale): Promise<void> {
    const definitions = [...this.#all(), ...(this.#registry?.followUps ?? [])];
    const preparing = [...new Set(definitions.flatMap(({ prepare }) => prepare ?? []))].map(async (prepare) =>
      inTime(prepare(this.#view.lang), 'prepare()'),
    );
    for (const outcome of await Promise.allSettled(preparing))
      if (outcome.status === 'rejected') this.#report('command-failed', String(outcome.reason));
    for (const definition of definitions)
      for (const slot of impossibleSlots(definition))
        this.#report('invalid-slot', `Command "${definition.name}": the min of slot "${slot}" is above its max.`);
    await prepareMatching(definitions, locale);
  }

  #all(): CommandDefinition[] {
    return this.#registry?.all().map((definition) => inLanguage(definition, this.#view.lang)) ?? [];
  }

  /** What can be said now, less the commands that have declined the words. */
  grammar(locale: Locale, declined: string[] = []): SiteGrammar {
    const registry = this.#registry;
    const options = { ...this.#options(locale), carried: this.#carried, beyondBounds: true };
    const active = (registry?.active() ?? []).filter(({ name }) => !declined.includes(name));
    const followUps = active.filter((definition) => registry?.followUps.includes(definition));
    const { phrases, unknown } = renamedBuiltIns(registry?.renamed ?? new Map(), options);
    for (const name of unknown)
      this.#report('unknown-action', `rename("${name}"): no command has that name or phrase.`);
    return {
      ...siteGrammar(active, followUps, options, (error) => this.#report('command-failed', String(error))),
      renamed: phrases,
      samples: () =>
        active.slice(0, MOST_SAMPLES).flatMap((definition) => sampleSentence(definition, locale.slotSamples) ?? []),
    };
  }

  async interpret(text: string, set?: string): Promise<Interpretation> {
    const registry = this.#registry;
    const definitions = set === undefined ? registry?.active() : this.#all().filter((one) => one.set === set);
    const locale = await loadLocale(this.#view.lang);
    await this.prepare(locale);
    return interpret(checked(text), definitions ?? [], this.#options(locale));
  }

  async find(text: string, slot: Slot): Promise<Found[]> {
    return findValues(checked(text), slot, this.#options(await loadLocale(this.#view.lang)));
  }

  /** The `before` hooks run and missing slots are asked for here, so that `voice-command` has the whole payload. */
  async plan(definition: CommandDefinition, command: CustomCommand, surroundings: Surroundings): Promise<Plan> {
    const { payload } = command;
    const { locale, transcript = '', origin, followUps } = surroundings;
    const options = this.#options(locale);
    const given = typeof payload === 'object' && payload !== null ? payload : {};
    const { slots, problems } =
      origin === 'visitor'
        ? { slots: { ...given } as Record<string, unknown>, problems: [] }
        : checkPayload(definition, given, options);
    if (problems.length) return { result: failure('invalid-slot', `"${definition.name}": ${problems.join('; ')}.`) };
    const refused = origin === 'visitor' && transcript ? slotsOutOfBounds(definition, slots) : [];
    for (const name of refused) delete slots[name];
    const invocation = this.#invoke(definition, slots, surroundings);
    const { call } = invocation;
    const missing: string[] = [];
    let waits = !!definition.confirm && origin !== 'site';
    await this.#guard(invocation, async () => {
      for (const hook of this.#hooks('before', call.name)) await invocation.handle(hook);
      for (const [name, declared] of Object.entries(definition.slots ?? {})) {
        const slot = slotFrom(declared, name);
        if (invocation.isOver || call.slots[name] !== undefined) continue;
        const isRefused = refused.includes(name);
        if (slot.default !== undefined && !isRefused) call.slots[name] = slot.default;
        else if (slot.required && origin !== 'visitor') missing.push(name);
        else if (slot.required || isRefused) {
          waits = true;
          call.slots[name] = await invocation.askFor(name, slot);
        }
      }
    });
    if (invocation.isOver) return { ...invocation.outcome(), unannounced: origin !== 'site' };
    if (missing.length)
      return { result: failure('missing-slot', `"${call.name}" needs a value for ${missing.join(', ')}.`) };
    const isOffered = (): boolean =>
      [...(followUps ?? []), ...(this.#registry?.active() ?? [])].map(originalOf).includes(originalOf(definition));
    const hasSlots = Object.keys(call.slots).length > 0 && !Array.isArray(payload);
    return {
      instead: hasSlots ? { ...command, payload: { ...call.slots } } : command,
      plan: {
        confirm: definition.confirm
          ? locale.prompts.confirm(whatToConfirm(definition, call.slots, transcript, options))
          : undefined,
        lapsed: () => (waits && !isOffered() ? failure('unknown-action', locale.prompts.withdrawn) : undefined),
        run: async (sender) => {
          invocation.thread = sender?.thread;
          call.lang = this.#view.lang;
          await this.#guard(invocation, () => this.#chain(invocation, definition));
          if (!invocation.isOver) this.#ran = { name: call.name, slots: { ...call.slots } };
          return invocation.outcome(!!definition.inline && sender?.dictating);
        },
      },
    };
  }

  /** Offers words that nothing took to each fallback, the newest first. */
  async fallback(surroundings: Surroundings): Promise<Outcome[]> {
    const { transcript = '' } = surroundings;
    const unlisted = { command: { classification: 'custom', action: '' }, unannounced: true } as const;
    for (const handler of transcript.trim() && transcript !== MASK ? this.#hooks('fallback', '').reverse() : []) {
      const invocation = this.#invoke({ name: '' }, {}, surroundings);
      try {
        await this.#guard(invocation, () => invocation.handle(handler));
      } catch (error) {
        return [{ ...unlisted, result: { ok: false, error: this.#fail(error) } }];
      }
      if (!invocation.declined) return [{ ...unlisted, ...invocation.outcome() }];
    }
    return [];
  }

  converse(exchange: Exchange, desk: Desk): ReturnType<typeof converse> {
    return converse(exchange, desk, this.#registry);
  }

  /** Cuts dictated text at its inline commands. */
  async inline(text: string, surroundings: Surroundings): Promise<(Written | CustomCommand)[]> {
    const definitions = (this.#registry?.active() ?? []).filter(({ inline }) => inline);
    return cutAtInline(text, definitions, this.#options(surroundings.locale), (definition, slots) =>
      this.#replacement(definition, slots, surroundings),
    );
  }

  get #registry(): CommandRegistry | undefined {
    return this.#session.lead?.commands;
  }

  /** Undefined where the spoken words stay, as they do when the site's function fails. */
  async #replacement(
    definition: CommandDefinition,
    slots: Record<string, unknown>,
    surroundings: Surroundings,
  ): Promise<string | undefined> {
    const { inline } = definition;
    if (typeof inline !== 'object') return inline === 'remove' ? '' : undefined;
    const { replace } = inline;
    if (typeof replace === 'string') return replace;
    const invocation = this.#invoke(definition, { ...slots }, { ...surroundings, thread: undefined });
    let words: unknown;
    await this.#guard(invocation, async () => void (words = await replace(invocation.call))).catch((error) =>
      this.#fail(error),
    );
    return typeof words === 'string' || typeof words === 'number' ? `${words}` : undefined;
  }

  async #chain(invocation: Invocation, { name, run }: CommandDefinition): Promise<void> {
    for (const handler of [...this.#hooks('extend', name).reverse(), run]) {
      if (!invocation.stopped) await invocation.handle(handler);
    }
    for (const hook of this.#hooks('after', name)) await invocation.handle(hook);
  }

  #hooks(kind: HookKind, name: string): CommandHandler[] {
    return [...(this.#registry?.hooks ?? [])].flatMap((hook) =>
      hook.kind === kind && hook.name === name ? hook.run : [],
    );
  }

  #options(locale: Locale): MatchOptions {
    return { locale, setting: settingNow(this.#view.lang), threshold: this.#registry?.threshold };
  }

  #invoke(definition: CommandDefinition, slots: Record<string, unknown>, surroundings: Surroundings): Invocation {
    if (this.#session.settings?.userData) this.#user.load();
    const shared = { conversation: this.#conversation, user: this.#user.values };
    return new Invocation(definition, slots, surroundings, shared);
  }

  async #guard(invocation: Invocation, work: () => Promise<void>): Promise<void> {
    this.#running.add(invocation);
    try {
      await invocation.guard(work);
    } finally {
      this.#running.delete(invocation);
    }
    if (invocation.cancelled) this.#session.notify({ type: 'cancelled', name: invocation.call.name });
    if (this.#session.settings?.userData) this.#user.save();
  }

  #fail(error: unknown): { code: string; message: string } {
    const problem = { code: 'command-failed', message: messageOf(error) };
    this.#session.dispatch('voice-error', problem);
    return problem;
  }

  /** Once for each mistake, which would otherwise come up in every turn. */
  #report(code: string, message: string): void {
    if (!this.#reported.has(message)) this.#session.dispatch('voice-error', { code, message });
    this.#reported.add(message);
  }
}

function checked(text: string): string {
  if (typeof text === 'string' && text.length <= LIMITS.utteranceLength) return text;
  throw new TypeError(`The text must be a string of at most ${LIMITS.utteranceLength} characters.`);
}
