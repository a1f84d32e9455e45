import type { Purpose } from '../../language/lexicon.js';
import type { Field } from '../../protocol/context.js';

/** The kinds of value that a field can take, each read in its own way. */
export type Kind =
  | 'person'
  | 'locality'
  | 'name'
  | 'title'
  | 'category'
  | 'code'
  | 'text'
  | 'message'
  | 'street'
  | 'email'
  | 'phone'
  | 'url'
  | 'postcode'
  | 'date'
  | 'time'
  | 'number'
  | 'stay'
  | 'color'
  | 'choice'
  | 'choices'
  | 'toggle';

const PURPOSES: Partial<Record<Kind, Purpose[]>> = {
  person: ['fullName', 'givenName', 'middleName', 'familyName', 'cardName', 'recipient', 'director', 'actor'],
  locality: ['city', 'region', 'country', 'place'],
  name: ['company', 'otherName', 'venue', 'provider', 'artist'],
  title: ['song', 'album', 'film', 'event', 'title'],
  category: ['genre', 'cuisine', 'honorific', 'gender'],
  code: ['username', 'code', 'unit', 'houseNumber', 'dialCode'],
  text: ['jobTitle', 'search'],
  message: ['message'],
  street: ['street'],
  email: ['email'],
  phone: ['phone'],
  url: ['url'],
  postcode: ['postcode'],
  date: ['date', 'birthDate'],
  time: ['time'],
  number: [
    'day',
    'month',
    'year',
    'hour',
    'minute',
    'duration',
    'party',
    'adults',
    'children',
    'infants',
    'quantity',
    'rating',
    'age',
    'amount',
  ],
  toggle: ['newsletter', 'terms'],
};

const KIND_OF_PURPOSE = new Map(
  Object.entries(PURPOSES).flatMap(([kind, purposes]) => purposes.map((purpose) => [purpose, kind as Kind] as const)),
);

const KIND_OF_TYPE: Record<string, Kind> = {
  date: 'date',
  month: 'date',
  week: 'date',
  'datetime-local': 'date',
  time: 'time',
  number: 'number',
  range: 'number',
  email: 'email',
  url: 'url',
  color: 'color',
};

const SHORTEST_DATE = 5;

export const kindOfPurpose = (purpose: Purpose): Kind => KIND_OF_PURPOSE.get(purpose) ?? 'text';

export const isMultiline = ({ type }: Field): boolean => type === 'textarea' || type === 'contenteditable';

/** Whether a field's type leaves room for the purpose. */
export function canServe(field: Field, purpose: Purpose): boolean {
  const kind = kindOfPurpose(purpose);
  if (typeof field.value === 'boolean') return kind === 'toggle';
  if (field.options) return true;
  if (kind === 'toggle') return false;
  if (kind === 'date' && (field.constraints?.maxLength ?? Infinity) < SHORTEST_DATE) return false;
  const fixed = KIND_OF_TYPE[field.type];
  // Sites choose `number` and `tel` for the keypad that they bring up.
  if (fixed === 'number' || field.type === 'tel') {
    return ['number', 'phone', 'postcode', 'code'].includes(kind) || (!fixed && kind === 'date');
  }
  return !fixed || fixed === kind;
}

/** The kind of a field that has no options. */
export function kindOf(field: Field, purpose: Purpose | undefined): Kind {
  if (typeof field.value === 'boolean') return 'toggle';
  if (field.type === 'number' && purpose === 'houseNumber') return 'number';
  const kind = purpose && kindOfPurpose(purpose);
  // Its options are not known until it opens, so it gets the words as they were said, and finds its own.
  if (field.type === 'combobox' && !['locality', 'person', 'name', 'title', 'category'].includes(kind ?? ''))
    return 'text';
  if (isMultiline(field) && kind !== 'street' && purpose !== 'search') return 'message';
  return kind ?? KIND_OF_TYPE[field.type] ?? (field.hints?.inputMode === 'decimal' ? 'number' : 'text');
}

const DATE_FORMAT = /\b(?:dd?|m{1,3}|y{4}|yy)(?: ?[-/. ] ?(?:dd?|m{1,3}|y{4}|yy)){1,2}\b/i;

/** The format that a text field shows, such as `DD/MM/YYYY`, in those letters. `letters` are the language's own. */
export function dateFormatOf({ placeholder, name, description }: Field, letters = ''): string | undefined {
  const shown = `${placeholder}\n${name}\n${description}`;
  const english = (run: string, letter: string): string =>
    ('dmy'[letters.indexOf(letter.toLowerCase())] ?? letter).repeat(run.length);
  return DATE_FORMAT.exec(shown.replace(/\b([a-z])\1{1,3}\b/gi, english))?.[0];
}
