import type { Purpose, Role } from '../../language/lexicon.js';
import { wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';
import { countriesIn } from './countries.js';
import { dateFormatOf, kindOf, kindOfPurpose, type Kind } from './kinds.js';
import { addName, contentWords, fieldNames, purposeNames, type Names } from './names.js';
import { optionNames, type OptionNames } from './options.js';
import { findPurpose, spaceOut } from './purpose.js';
import { findRoles, sideOf } from './roles.js';

/** What can be worked out of one field by itself, whatever it holds now. */
export interface Profile {
  kind: Kind;
  purpose?: Purpose;
  roles: Role[];
  names: Names;
  /** The stems of its label and its group that set it apart from fields of the same purpose. */
  qualifiers: Set<string>;
  options: OptionNames[];
  /** The values of its options for yes and no, where it has just those. */
  answers?: [yes: string, no: string];
  dateFormat?: string;
}

const ROLE_AS_NAME = 0.6;
const MOST_CACHED = 10_000;
const caches = new WeakMap<Vocabulary, Map<string, Profile>>();

function yesAndNo({ options = [] }: Field, { grammar }: Vocabulary): Profile['answers'] {
  const real = options.filter(({ value }) => value !== '');
  const [yes, no] = [grammar.yes, grammar.no].map((answers) =>
    real.find(({ text }) => answers.endFrom(wordsOf(text), 0) === 1),
  );
  return real.length === 2 && yes && no ? [yes.value, no.value] : undefined;
}

function kindOfOptions({ options = [], value }: Field, purpose: Purpose | undefined): Kind {
  if (Array.isArray(value)) return 'choices';
  const real = options.filter((option) => option.value !== '');
  const mostly = (shape: RegExp): boolean => real.filter(({ text }) => shape.test(text)).length > real.length / 2;
  if (mostly(/^\s*\d\d?((:|\s?h\s?)\d\d|\s?[ap]\.?m\b)/i)) return 'time';
  const counts = !purpose || kindOfPurpose(purpose) === 'number';
  return counts && mostly(/^\s*[$£€]?\d[\d,.]*(?![\p{L}\d])/u) ? 'number' : 'choice';
}

function describe(field: Field, vocabulary: Vocabulary, lang: string): Profile {
  const { stem, purposes } = vocabulary;
  const purpose = findPurpose(field, vocabulary, (words) => !!countriesIn(lang).codes.get(words));
  const answers = yesAndNo(field, vocabulary);
  const kind = answers ? 'toggle' : field.options ? kindOfOptions(field, purpose) : kindOf(field, purpose);
  const general = new Set(purpose && purposes[purpose].names[0]);
  const words = [field.name, field.group ?? ''].flatMap((text) => contentWords(text, vocabulary).slice(0, 6));
  const attributes = spaceOut(`${field.hints?.autocomplete ?? ''} ${field.hints?.name ?? ''} ${field.hints?.id ?? ''}`);
  const roles = findRoles(field, attributes, kind, vocabulary);
  const names = fieldNames(field, purpose, vocabulary);
  // "Location" is no more the pick-up's than the drop-off's, whatever is left of their labels.
  if (sideOf(roles)) purposeNames(purpose, vocabulary).forEach((strength, key) => names.set(key, strength));
  // "Change the return to Friday" names a field by its role alone.
  for (const label of roles.flatMap((role) => (sideOf([role]) ? vocabulary.roles[role].labels.all() : []))) {
    if (label.join('').length > 4) addName(names, label, ROLE_AS_NAME);
  }
  return {
    kind,
    purpose,
    roles,
    names,
    qualifiers: new Set(words.map(stem).filter((word) => !general.has(word))),
    options: field.options && !answers ? optionNames(field, purpose, vocabulary, countriesIn(lang)) : [],
    answers,
    dateFormat: kind === 'date' ? dateFormatOf(field, vocabulary.syntax.dateLetters) : undefined,
  };
}

export function profileOf(field: Field, vocabulary: Vocabulary, lang: string): Profile {
  const { name, type, placeholder, description, group, aliases, hints, options, value } = field;
  const choices = options?.map((option) => `${option.value}\n${option.text}`);
  const key = JSON.stringify([
    lang,
    name,
    type,
    placeholder,
    description,
    group,
    aliases,
    hints,
    choices,
    typeof value,
  ]);
  const cache = caches.get(vocabulary) ?? new Map<string, Profile>();
  caches.set(vocabulary, cache);
  let profile = cache.get(key);
  if (!profile) {
    if (cache.size >= MOST_CACHED) cache.clear();
    cache.set(key, (profile = describe(field, vocabulary, lang)));
  }
  return profile;
}
