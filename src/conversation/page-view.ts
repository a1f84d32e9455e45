import { firstLanguage } from '../language/locale.js';
import { webUri } from '../page/assist/address.js';
import type { Page } from '../page/page.js';
import type { Action, Assist, FormContext, PageContext } from '../protocol/context.js';
import type { Use } from './assist/collect.js';
import { sharesPageText } from './assist/sharing.js';
import type { Session } from './session.js';
import type { SiteCommands } from './site/site-commands.js';

/** A state that is no JSON is left out, so that it cannot fail every turn. */
function asJson(state: unknown): unknown {
  try {
    return JSON.parse(JSON.stringify(state));
  } catch {
    return undefined;
  }
}

/** Builds the context, and tells the site when it has changed. */
export class PageView {
  /** The site's active commands, once `site()` has loaded what knows them. */
  actions?: () => Action[];

  readonly #session: Session;
  readonly #page: Page;
  readonly #loadSite: () => Promise<SiteCommands>;
  #watching = false;
  #announced?: string;
  /** The last `assist` that was collected for sharing. It is dropped when the page changes. */
  #collected?: { assist: Assist; url: string; shares: boolean };
  #refreshes = 0;

  constructor(session: Session, page: Page, loadSite: () => Promise<SiteCommands>) {
    this.#session = session;
    this.#page = page;
    this.#loadSite = loadSite;
  }

  get lang(): string {
    return firstLanguage(this.#session.settings?.lang, document.documentElement.lang, navigator.language);
  }

  /** Loads what runs the site's commands, if it has any. No command is active before that. */
  async site(): Promise<SiteCommands | undefined> {
    const commands = this.#session.lead?.commands;
    return commands && commands.all().length + commands.hooks.size + commands.renamed.size
      ? this.#loadSite()
      : undefined;
  }

  /** `scope` limits the fields to those inside it. */
  forms(scope?: Element): FormContext {
    this.#watch();
    const commands = this.#session.lead?.commands;
    const actions = this.actions?.() ?? [];
    const described = this.#page.describe(scope);
    const destinations = [...new Set([...described.destinations, ...Object.keys(commands?.destinations ?? {})])];
    const state = asJson(commands?.visualState);
    return { ...described, lang: this.lang, destinations, actions, ...(state !== undefined && { state }) };
  }

  /** For answers on the page itself, whatever the visitor shares. It must never be passed on. */
  async whole(forms?: FormContext): Promise<PageContext> {
    const context = await this.#collect('own', forms);
    if (this.#collected) this.announce();
    return context;
  }

  /** For the site and for agents: without the page's text, if the visitor has turned sharing off. */
  shared(): Promise<PageContext> {
    return this.#collect('shared');
  }

  /** Dispatches `voice-context`, unless the site has seen this very context. It collects no `assist`, but carries the last one. */
  announce(forms: FormContext = this.forms()): void {
    const last = this.#collected;
    const isCurrent = last?.url === forms.url && (!last.shares || sharesPageText());
    const context = { ...forms, assist: isCurrent ? last.assist : { structuredData: [], webUri: webUri() } };
    const json = JSON.stringify(context);
    if (json === this.#announced) return;
    this.#announced = json;
    // A copy, so that a listener cannot change what the agent is about to read.
    this.#session.dispatch('voice-context', JSON.parse(json) as PageContext);
  }

  /** Lets the next use watch again, after the page has been let go. */
  reset(): void {
    this.#watching = false;
    this.#collected = undefined;
    this.#refreshes++;
  }

  async #collect(use: Use, given?: FormContext): Promise<PageContext> {
    const { collectAssist } = await import('./assist/collect.js');
    const shares = sharesPageText();
    const assist = await collectAssist(use);
    await this.site();
    const forms = given ?? this.forms();
    if (shares || use === 'shared') this.#collected = { assist: structuredClone(assist), url: forms.url, shares };
    return { ...forms, assist };
  }

  /** `assist` is collected again only if it has been asked for before, and the assistant is still in use. */
  async #refresh(): Promise<void> {
    const refresh = ++this.#refreshes;
    if (this.#collected && this.#session.state.open) {
      const context = await this.shared().catch(() => undefined);
      if (context && refresh === this.#refreshes) this.announce(context);
    } else {
      this.#collected = undefined;
      await this.site().catch(() => undefined);
      if (refresh === this.#refreshes) this.announce();
    }
  }

  #watch(): void {
    if (this.#watching || !this.#session.lead) return;
    this.#watching = true;
    this.#page.watch(() => void this.#refresh());
  }
}
