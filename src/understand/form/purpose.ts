import type { Purpose } from '../../language/lexicon.js';
import { wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';
import { labelTokens } from './compounds.js';
import { canServe, dateFormatOf } from './kinds.js';

/** The HTML standard's autofill field names. */
const AUTOCOMPLETE: Record<string, Purpose> = {
  name: 'fullName',
  'given-name': 'givenName',
  'additional-name': 'middleName',
  'family-name': 'familyName',
  'honorific-prefix': 'honorific',
  'cc-name': 'cardName',
  'cc-given-name': 'cardName',
  'cc-family-name': 'cardName',
  sex: 'gender',
  organization: 'company',
  'organization-title': 'jobTitle',
  username: 'username',
  nickname: 'username',
  email: 'email',
  tel: 'phone',
  'tel-national': 'phone',
  'tel-local': 'phone',
  'tel-area-code': 'phone',
  'tel-local-prefix': 'phone',
  'tel-local-suffix': 'phone',
  'tel-country-code': 'dialCode',
  'tel-extension': 'dialCode',
  url: 'url',
  'street-address': 'street',
  'address-line1': 'street',
  'address-line2': 'unit',
  'address-level2': 'city',
  'address-level1': 'region',
  'postal-code': 'postcode',
  country: 'country',
  'country-name': 'country',
  bday: 'birthDate',
  'bday-day': 'day',
  'bday-month': 'month',
  'bday-year': 'year',
  'transaction-amount': 'amount',
};

const BY_TYPE: Record<string, Purpose> = {
  email: 'email',
  tel: 'phone',
  url: 'url',
  search: 'search',
  time: 'time',
  date: 'date',
};

/** How much each source's word counts. Sites get `autocomplete` and `type` wrong more often than what people read. */
const VOTES = {
  name: 3,
  nearbyName: 2,
  autocomplete: 2.5,
  placeholder: 1.5,
  attribute: 1.2,
  type: 1.1,
  options: 3.5,
  format: 3.2,
  enough: 1,
};

/** `billingAddress_line2` as words. */
export function spaceOut(attribute = ''): string {
  return attribute.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').replace(/[^\p{L}\p{N}]+/gu, ' ');
}

interface Found {
  purpose: Purpose;
  weak: boolean;
  start: number;
  end: number;
}

function purposesIn(stems: string[], field: Field, vocabulary: Vocabulary): Found[] {
  const found: Found[] = [];
  for (let start = 0; start < stems.length; start++) {
    for (const { end, values } of vocabulary.purposeLabels.from(stems, start)) {
      const usable = values.filter(({ purpose }) => canServe(field, purpose));
      const [first] = usable;
      // A phrase for something that this field cannot be, such as "email address" on a number, still hides its parts.
      if (first) found.push({ ...first, start, end });
      if (first || end > start + 1) {
        start = end - 1;
        break;
      }
    }
  }
  return found;
}

/** The purpose that a label states, and the share of the label that states it. */
function readLabel(label: string, field: Field, vocabulary: Vocabulary): [Purpose, number] | undefined {
  const { grammar, roles } = vocabulary;
  const tokens = labelTokens(label, vocabulary, (word) => vocabulary.purposeLabels.get([vocabulary.stem(word)]));
  const words = tokens.map(({ word }) => word);
  const stems = words.map(vocabulary.stem);
  const all = purposesIn(stems, field, vocabulary);
  const strong = all.filter(({ weak }) => !weak);
  const isGenitive = (first: Found, second: Found): boolean =>
    vocabulary.isVerbLast &&
    second.start === first.end + 1 &&
    !!grammar.joiners.endFrom(words, first.end) &&
    !grammar.and.endFrom(words, first.end);
  // In a compound the last noun is the head: "company address". In a list the first counts: "city or town".
  const head = (strong.length ? strong : all).reduce<Found | undefined>(
    (best, next) =>
      !best ||
      isGenitive(best, next) ||
      (!vocabulary.syntax.headFirst &&
        next.start === best.end &&
        next.purpose !== 'party' &&
        /^[\s-]*$/.test(tokens[next.start]?.gap ?? ''))
        ? next
        : best,
    undefined,
  );
  // A label that is only "De" or "À" asks for a place.
  const isEnd =
    words.length === 1 &&
    grammar.plain.has(words[0]!) &&
    [roles.start, roles.end].some(({ labels }) => labels.get(stems));
  if (!head) return isEnd ? ['place', 0.6] : undefined;
  const isRole = (at: number): boolean => Object.values(roles).some(({ labels }) => labels.endFrom(stems, at));
  const others = words.filter(
    (word, at) =>
      tokens[at]?.kind === 'letters' &&
      !all.some(({ start, end }) => at >= start && at < end) &&
      !grammar.plain.has(word) &&
      !grammar.labelFiller.get([word]) &&
      !isRole(at),
  ).length;
  // "Pet name" is no person's name, and "order number" no telephone's.
  const isPersonal = ['fullName', 'givenName', 'familyName', 'phone'].includes(head.purpose);
  if (head.weak && isPersonal && (others || field.type === 'number'))
    return head.purpose === 'fullName' && others < 3 && !field.options ? ['otherName', 0.5] : undefined;
  return [head.purpose, (head.weak ? 0.6 : 1) * (others > 4 ? 0.3 : others > 2 ? 0.6 : 1)];
}

function readAttribute(
  attribute: string | undefined,
  field: Field,
  vocabulary: Vocabulary,
): [Purpose, number] | undefined {
  const stems = vocabulary.stemsOf(spaceOut(attribute));
  const all = purposesIn(stems, field, vocabulary);
  // Attributes run from the general to the particular: `user[address][city]`.
  const last = all.findLast(({ weak }) => !weak) ?? all.at(-1);
  return last && [last.purpose, last.weak && (stems.length > 1 || field.type === 'number') ? 0.4 : 1];
}

function readOptions(
  { options = [] }: Field,
  { purposes }: Vocabulary,
  isCountry: (words: string[]) => boolean,
): Purpose | undefined {
  const sample = options.slice(0, 60).map(({ text }) => wordsOf(text));
  const mostly = (test: (words: string[]) => unknown): boolean =>
    sample.length > 2 && sample.filter(test).length > sample.length / 2;
  if (options.some(({ text }) => /\+\s?\d/.test(text)) && mostly((words) => words.includes('+'))) return 'dialCode';
  if (mostly((words) => purposes.region.known.get(words))) return 'region';
  if (mostly((words) => purposes.honorific.known.get(words))) return 'honorific';
  return sample.length > 8 && mostly(isCountry) ? 'country' : undefined;
}

/** What a field is for, by a vote of all that the scan reports. */
export function findPurpose(
  field: Field,
  vocabulary: Vocabulary,
  isCountry: (words: string[]) => boolean,
): Purpose | undefined {
  const { hints = {}, placeholder, name } = field;
  const votes = new Map<Purpose, number>();
  const vote = (reading: [Purpose | undefined, number] | undefined, weight: number): void => {
    const [purpose, share = 0] = reading ?? [];
    if (purpose && canServe(field, purpose)) votes.set(purpose, (votes.get(purpose) ?? 0) + weight * share);
  };
  const named = readLabel(name, field, vocabulary);
  const trusted = hints.namedBy !== 'nearby' && hints.namedBy !== 'attribute';
  vote(named, trusted ? VOTES.name : VOTES.nearbyName);
  if (placeholder !== name) {
    vote(/^\S+@\S+$/.test(placeholder) ? ['email', 1] : readLabel(placeholder, field, vocabulary), VOTES.placeholder);
  }
  const autofill = hints.autocomplete
    ?.toLowerCase()
    .split(/\s+/)
    .find((token) => Object.hasOwn(AUTOCOMPLETE, token));
  vote([AUTOCOMPLETE[autofill ?? ''], 1], VOTES.autocomplete);
  // A clear label that names no known purpose outweighs an attribute that happens to hold such a word.
  const attributeWeight = !named && hints.namedBy === 'label' ? VOTES.attribute / 2 : VOTES.attribute;
  vote(readAttribute(hints.name, field, vocabulary), attributeWeight);
  vote(readAttribute(hints.id, field, vocabulary), hints.name === hints.id ? 0 : attributeWeight * 0.9);
  if (dateFormatOf(field, vocabulary.syntax.dateLetters) && named?.[0] !== 'birthDate') vote(['date', 1], VOTES.format);
  vote([BY_TYPE[field.type], 1], VOTES.type);
  vote([readOptions(field, vocabulary, isCountry), 1], VOTES.options);

  const [purpose, count = 0] = [...votes].sort((a, b) => b[1] - a[1])[0] ?? [];
  return count >= VOTES.enough ? purpose : undefined;
}
