import { Phrases } from '../../language/phrases.js';
import { wordsOf } from '../../language/tokenize.js';

export interface Countries {
  /** Each name, with its ISO 3166 code. */
  codes: Phrases<string>;
  names: Map<string, string>;
}

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const byLanguage = new Map<string, Countries>();

/** The platform knows every country's name but cannot list them, so each pair of letters is tried. */
export function countriesIn(lang: string): Countries {
  let countries = byLanguage.get(lang);
  if (countries) return countries;
  countries = { codes: new Phrases(), names: new Map() };
  const display = new Intl.DisplayNames([lang, 'en'], { type: 'region', fallback: 'none' });
  for (const code of LETTERS.flatMap((first) => LETTERS.map((second) => first + second))) {
    const name = display.of(code);
    if (!name) continue;
    countries.codes.add(wordsOf(name), code);
    countries.names.set(code, name);
  }
  byLanguage.set(lang, countries);
  return countries;
}
