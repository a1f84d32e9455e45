import type { LanguagePack, PackSource, WordKind } from './language-pack.js';
import type { Grammar, Lexicon, PhraseList } from './lexicon.js';
import type { Locale } from './locale.js';
import { inTime } from './in-time.js';
import { nearest } from './nearest.js';
import { checkPack, withTexts } from './other-texts.js';
import type { Problems } from './problems.js';
import type { Readers } from './readers.js';
import { fold } from './tokenize.js';
import { readersForAny } from './values/any-language.js';

/** The grammar's lists that each kind of word goes into. */
const LISTS: Record<WordKind, (keyof Grammar)[]> = {
  is: ['links'],
  my: ['pointers', 'determiners', 'glue'],
  and: ['and', 'glue', 'fillers'],
  yes: ['yes'],
  no: ['no', 'negators', 'exclusions'],
  please: ['fillers', 'closers'],
  from: ['glue'],
  to: ['glue'],
  goTo: [],
  clear: ['clear'],
  tick: ['tick'],
  untick: ['untick'],
  small: ['glue'],
};

/** What joins a label to its value, and what ends the sentence, in some languages that have no pack. */
const BARE: Record<string, LanguagePack['words']> = {
  ar: { is: ['هو', 'هي'] },
  cs: { is: ['je'] },
  da: { is: ['er'] },
  el: { is: ['είναι'] },
  fi: { is: ['on'] },
  he: { is: ['הוא', 'היא'] },
  id: { is: ['adalah'] },
  it: { is: ['è'] },
  ja: { is: ['は', 'が'], please: ['です'], and: ['で'] },
  nb: { is: ['er'] },
  pl: { is: ['to', 'jest'] },
  ro: { is: ['este'] },
  ru: { is: ['это'] },
  sv: { is: ['är'] },
  th: { is: ['คือ'], please: ['ครับ', 'ค่ะ'] },
  uk: { is: ['це'] },
  vi: { is: ['là'] },
  zh: { is: ['是', '为', '為'] },
};

const joined = (list: PhraseList | undefined, more: string[] = []): PhraseList => [...more, list].join();

/** English, with what the platform and `BARE` know of the language. */
function bareLexicon(english: Lexicon, lang: string): Lexicon {
  const words = nearest(Object.entries(BARE), lang);
  const [, { value: between = '' } = {}] = new Intl.ListFormat(lang).formatToParts(['一', '一']);
  const and = fold(between.trim().replace('-', ''));
  const lexicon = withWords(english, { words: { ...words, and: [...(words?.and ?? []), and] } });
  // Arabic and Hebrew write "and" as part of the next word.
  const isPrefix = /^\s\S+$/.test(between);
  const stem = (word: string): string =>
    word.startsWith(and) && word.length > and.length + 1 ? word.slice(and.length) : word;
  return isPrefix ? { ...lexicon, stem: (word) => english.stem(stem(word)) } : lexicon;
}

function withWords(lexicon: Lexicon, { words = {}, fields = {}, commands = {} }: LanguagePack): Lexicon {
  const { grammar, purposes, roles, builtIns } = structuredClone({ ...lexicon, stem: 0, isOrdinary: 0 });
  for (const [kind, more] of Object.entries(words)) {
    for (const list of LISTS[kind as WordKind]) grammar[list] = joined(grammar[list], more);
  }
  for (const [purpose, { names, leads }] of Object.entries(fields)) {
    const own = purposes[purpose as keyof typeof purposes];
    Object.assign(own, { names: joined(own.names, names), leads: joined(own.leads, leads) });
    if (names?.length && purpose === 'fullName')
      own.labels = joined(
        own.labels,
        names.map((name) => `?${name}`),
      );
  }
  for (const [role, more] of [
    [roles.start, words.from],
    [roles.end, words.to],
  ] as const) {
    Object.assign(role, { labels: joined(role.labels, more), prepositions: joined(role.prepositions, more) });
  }
  for (const [name, phrases] of Object.entries(commands)) {
    builtIns[name as keyof typeof builtIns] += phrases.map((phrase) => `|${phrase}`).join('');
  }
  return {
    ...lexicon,
    grammar,
    purposes,
    roles,
    builtIns,
    plain: `${lexicon.plain} ${Object.values(words).flat().join(' ')}`,
    commands: { ...lexicon.commands, goTo: joined(lexicon.commands.goTo, words.goTo) },
  };
}

/** The readings of both, the longest first. Of equals, the first's wins. */
function both(first: Readers, second: Readers): Readers {
  const entries = (Object.keys(first) as (keyof Readers)[]).map((name) => [
    name,
    (...place: Parameters<Readers['number']>) =>
      [...first[name](...place), ...second[name](...place)].sort((a, b) => b.end - a.end || b.sure - a.sure),
  ]);
  return Object.fromEntries(entries) as Readers;
}

async function build(lang: string, base: Locale, hasOwn: boolean, source?: PackSource): Promise<Locale> {
  const pack = (typeof source === 'function' ? await inTime(source(), 'The pack') : source) ?? {};
  checkPack(pack, base, Object.keys(LISTS));
  const known = hasOwn ? base.lexicon : bareLexicon(base.lexicon, lang);
  const { numbers, signs, labels, replies, problems } = pack;
  return {
    ...base,
    lexicon: withWords(known, pack),
    readers: hasOwn && !numbers && !signs ? base.readers : both(readersForAny(lang, { numbers, signs }), base.readers),
    labels: { ...withTexts(base.labels, labels), ...(labels && { lang }) },
    prompts: withTexts(base.prompts, replies),

    problems: problems ? withProblems(base.problems, problems) : base.problems,
    loadOperating: async () => withTexts(await base.loadOperating(), replies),
  };
}

function withProblems(base: Partial<Problems> = {}, given: NonNullable<LanguagePack['problems']>): Partial<Problems> {
  const field = Object.entries(given.field ?? {}).map(([code, text]) => [
    code,
    (name: string) => text.replaceAll('{0}', () => name),
  ]);
  return {
    ...base,
    general: { ...base.general, ...given.general } as Problems['general'],
    listening: { ...base.listening, ...given.listening } as Problems['listening'],
    field: { ...base.field, ...Object.fromEntries(field) } as Problems['field'],
  };
}

/** In milliseconds: how long after a failure a pack is asked for again. */
const RETRY_AFTER = 10_000;

const built = new Map<PackSource | undefined, Map<string, { locale: Promise<Locale>; retryAt: number }>>();

/** A locale for a language with no pack, or with one of the site's. `base` is the language's own, or English. */
export function otherLocale(lang: string, base: Locale, hasOwn: boolean, source?: PackSource): Promise<Locale> {
  const byLanguage = built.get(source) ?? new Map<string, { locale: Promise<Locale>; retryAt: number }>();
  built.set(source, byLanguage);
  const kept = byLanguage.get(lang);
  if (kept && kept.retryAt > performance.now()) return kept.locale;
  const entry = { locale: build(lang, base, hasOwn, source), retryAt: Infinity };
  byLanguage.set(lang, entry);
  entry.locale.catch(() => (entry.retryAt = performance.now() + RETRY_AFTER));
  return entry.locale;
}
