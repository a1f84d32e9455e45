import type { Answering } from './answering.js';
import type { Labels } from './labels.js';
import { sitePacks } from './language-pack.js';
import { nearest } from './nearest.js';
import type { Lexicon } from './lexicon.js';
import type { MatchingWords, SlotSamples } from './matching.js';
import type { Problems } from './problems.js';
import type { Operating } from './operating.js';
import type { Prompts } from './prompts.js';
import type { Readers, Setting } from './readers.js';
import type { Thesaurus } from './thesaurus.js';

/** All that one language brings. */
export interface Locale {
  lexicon: Lexicon;
  readers: Readers;
  prompts: Prompts;
  labels: Labels;
  /** English needs none: the messages are in English as they come. */
  problems?: Partial<Problems>;

  /** For a site's commands. The English ones load with the code that uses them, and stand in for those left out. */
  matching?: MatchingWords;
  slotSamples?: SlotSamples;
  loadOperating(): Promise<Operating>;
  loadThesaurus?(): Promise<Thesaurus>;
  loadAnswering(): Promise<Answering>;
}

const LOADERS = {
  en: () => import('./en/index.js'),
  es: () => import('./es/index.js'),
  fr: () => import('./fr/index.js'),
  de: () => import('./de/index.js'),
  pt: () => import('./pt/index.js'),
  hi: () => import('./hi/index.js'),
};

/** Even for a module that it has, `import()` gives up the thread. */
const loaded = new Map<unknown, Locale>();

/** The locale for a BCP 47 tag. `onFault` hears why the site's own pack had to be left out. */
export async function loadLocale(lang: string, onFault?: (error: unknown) => void): Promise<Locale> {
  const own = nearest(Object.entries(LOADERS), lang);
  const pack = nearest(sitePacks, lang);
  const load = own ?? LOADERS.en;
  const locale = loaded.get(load) ?? (await load()).locale;
  loaded.set(load, locale);
  if (own && !pack) return locale;
  const { otherLocale } = await import('./other-locale.js');
  return otherLocale(lang, locale, !!own, pack).catch((error: unknown) => {
    onFault?.(error);
    return own ? locale : otherLocale(lang, locale, false);
  });
}

/** The first of the tags that is well formed. Pages often write `en_US`, or leave `lang` empty. */
export function firstLanguage(...tags: (string | undefined)[]): string {
  for (const tag of tags) {
    try {
      const [canonical] = Intl.getCanonicalLocales(tag?.trim().replaceAll('_', '-'));
      if (canonical) return canonical;
    } catch {
      continue;
    }
  }
  return 'en';
}

export function listOf(items: string[], lang: string, type: Intl.ListFormatType = 'conjunction'): string {
  return new Intl.ListFormat(lang, { type }).format(items);
}

export function settingNow(lang: string): Setting {
  const now = new Date();
  const today = { year: now.getFullYear(), month: now.getMonth() + 1, day: now.getDate() };
  return { lang, today, minutes: now.getHours() * 60 + now.getMinutes() };
}
