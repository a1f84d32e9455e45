import { firstLanguage } from '../language/locale.js';
import type { Page } from '../page/page.js';
import type { FormContext, PageContext } from '../protocol/context.js';
import type { Session } from './session.js';

/** Builds the context, and tells the site when it has changed. */
export class PageView {
  readonly #session: Session;
  readonly #page: Page;
  #watching = false;
  #announced?: string;

  constructor(session: Session, page: Page) {
    this.#session = session;
    this.#page = page;
  }

  get lang(): string {
    return firstLanguage(this.#session.settings?.lang, document.documentElement.lang, navigator.language);
  }

  /** `scope` limits the fields to those inside it. */
  forms(scope?: Element): FormContext {
    this.#watch();
    const definitions = this.#session.lead?.commands?.active() ?? [];
    const actions = definitions.map(({ name, description }) => ({ action: name, ...(description && { description }) }));
    return { ...this.#page.describe(scope), lang: this.lang, actions };
  }

  whole(forms: FormContext = this.forms()): Promise<PageContext> {
    return Promise.resolve({ ...forms, assist: { structuredData: [], webUri: forms.url } });
  }

  /** Dispatches `voice-context`, unless the site has seen this very context. */
  announce(forms: FormContext = this.forms()): void {
    const context = { ...forms, assist: { structuredData: [], webUri: forms.url } };
    const json = JSON.stringify(context);
    if (json === this.#announced) return;
    this.#announced = json;
    // A copy, so that a listener cannot change what the agent is about to read.
    this.#session.dispatch('voice-context', JSON.parse(json) as PageContext);
  }

  /** Lets the next use watch again, after the page has been let go. */
  reset(): void {
    this.#watching = false;
  }

  #watch(): void {
    if (this.#watching || !this.#session.lead) return;
    this.#watching = true;
    this.#page.watch(() => this.announce());
  }
}
