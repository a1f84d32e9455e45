import { loadLocale, type Locale } from '../language/locale.js';
import { messageOf } from '../protocol/unchecked.js';
import type { PageView } from './page-view.js';
import type { Session } from './session.js';

/** The visitor's language, which can change at any time. */
export class Language {
  /** The last one that was loaded, for what cannot wait. */
  words?: Locale;

  readonly #session: Session;
  readonly #view: PageView;
  #packFault?: string;

  constructor(session: Session, view: PageView) {
    this.#session = session;
    this.#view = view;
  }

  /** Loads it for the panel too and, where the page has commands of its own, for those. */
  async load(): Promise<Locale> {
    const session = this.#session;
    const { lang } = this.#view;
    const onFault = (error: unknown): void => {
      const message = `The site's pack for "${lang}" is left out. ${messageOf(error)}`;
      if (message !== this.#packFault) session.dispatch('voice-error', { code: 'invalid-language-pack', message });
      this.#packFault = message;
    };
    const [locale] = await Promise.all([loadLocale(lang, onFault), session.lead?.commands?.loading]);
    await (await this.#view.site())?.prepare(locale);
    // The language may have changed again while this one loaded.
    if (lang !== this.#view.lang) return this.load();
    this.words = locale;
    const { state } = session;
    if (state.labels !== locale.labels || state.lang !== lang) session.update({ labels: locale.labels, lang });
    return locale;
  }
}
