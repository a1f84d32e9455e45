import type { Role } from '../../language/lexicon.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';
import { labelTokens } from './compounds.js';
import type { Kind } from './kinds.js';

export type Side = 'start' | 'end';

/** Pairs of roles, each with its start first. */
const PAIRS: [Role, Role][] = [
  ['checkIn', 'checkOut'],
  ['pickUp', 'dropOff'],
  ['depart', 'return'],
  ['depart', 'arrive'],
  ['least', 'most'],
  ['sender', 'receiver'],
  ['start', 'end'],
];

/** Only what has two ends takes a role from a word like "from" or "return". */
const TWO_ENDED: Kind[] = ['date', 'time', 'locality', 'street', 'number', 'choice', 'name', 'person'];

export function sideOf(roles: Role[]): Side | undefined {
  const pair = PAIRS.find((sides) => sides.some((role) => roles.includes(role)));
  return pair && (roles.includes(pair[0]) ? 'start' : 'end');
}

export function oppositesOf(role: Role): Role[] {
  const pairs: Role[][] = [...PAIRS, ['billing', 'shipping']];
  return pairs.filter((pair) => pair.includes(role)).flatMap((pair) => pair.filter((other) => other !== role));
}

export function findRoles(field: Field, attributes: string, kind: Kind, vocabulary: Vocabulary): Role[] {
  const rolesIn = (text = ''): Role[] => {
    const isRole = (word: string): boolean =>
      Object.values(vocabulary.roles).some(({ labels }) => labels.get([vocabulary.stem(word)]));
    const stems = labelTokens(text, vocabulary, isRole)
      .slice(0, 12)
      .map(({ word }) => vocabulary.stem(word));
    // "To" and "from" are roles as a whole label or at its edge, not inside a sentence.
    const counts = (role: Role, at: number): boolean =>
      !vocabulary.grammar.plain.has(stems[at] ?? '') ||
      !['start', 'end'].includes(role) ||
      (stems.length <= 3 && (at === 0 || at === stems.length - 1));
    return (Object.keys(vocabulary.roles) as Role[]).filter((role) =>
      stems.some((_, at) => vocabulary.roles[role].labels.endFrom(stems, at) && counts(role, at)),
    );
  };
  const [named = [], grouped = [], coded = []] = [field.name, field.group, attributes].map(rolesIn);
  const isAddressRole = (role: Role): boolean => role === 'billing' || role === 'shipping';
  const address =
    [named, coded, grouped].map((roles) => roles.filter(isAddressRole)).find(({ length }) => length === 1) ?? [];
  // "Checkout" heads many a form that has no hotel in it, and "ship to" has no "from".
  const isEnd = (role: Role): boolean =>
    sideOf([role]) !== undefined &&
    (role !== 'checkOut' || kind === 'date' || kind === 'time') &&
    !(address.length && role === 'end');
  const sources = TWO_ENDED.includes(kind)
    ? [named, ...(vocabulary.stemsOf(field.group ?? '').length <= 2 ? [grouped] : [])]
    : [];
  const ends = sources.map((roles) => roles.filter(isEnd)).find(({ length }) => length) ?? [];
  const minor = [
    ...named.filter((role) => ['repeat', 'other', 'past'].includes(role)),
    ...coded.filter((role) => role === 'repeat'),
  ];
  return [...new Set([...ends, ...address, ...minor])];
}
