import type { Purpose, Role } from '../../language/lexicon.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { Field } from '../../protocol/context.js';
import { withComposites } from './composites.js';
import { kindOfPurpose } from './kinds.js';
import { addName, contentWords, fieldNames, purposeNames } from './names.js';
import { profileOf } from './profile.js';
import { oppositesOf, sideOf } from './roles.js';
import type { Slot } from './slot.js';

/** What visitors tell any form, whether or not it asks. */
const COMMONLY_SAID: Purpose[] = [
  'fullName',
  'givenName',
  'familyName',
  'company',
  'email',
  'phone',
  'street',
  'unit',
  'city',
  'region',
  'postcode',
  'country',
  'birthDate',
  'date',
  'time',
];

const ADDRESS_PARTS: Purpose[] = ['street', 'unit', 'city', 'region', 'postcode', 'country'];
const NAME_PARTS: Purpose[] = ['fullName', 'givenName', 'middleName', 'familyName'];

/** A field that is called by another's name, where the form has no such other: "location" for "city". */
const STANDS_FOR: Partial<Record<Purpose, Purpose[]>> = {
  place: ['city', 'street'],
  city: ['place'],
  givenName: ['fullName'],
  date: ['day'],
  adults: ['party'],
  quantity: ['party'],
};

function bare(purpose: Purpose, vocabulary: Vocabulary): Slot {
  const names = purposeNames(purpose, vocabulary);
  return { kind: kindOfPurpose(purpose), purpose, names, roles: [], qualifiers: new Set(), options: [], fields: [] };
}

function partOf(whole: Slot, purpose: Purpose, part: number, vocabulary: Vocabulary): Slot {
  const { fields, roles, side, implied } = whole;
  return { ...bare(purpose, vocabulary), fields, roles, side, implied, part };
}

/** Slots for the parts that a field takes where the form has no field of their own for them. */
function partsOf(slot: Slot, present: Set<Purpose | undefined>, vocabulary: Vocabulary): Slot[] {
  const missing = (parts: Purpose[]): Slot[] =>
    parts.flatMap((purpose, part) => (part && !present.has(purpose) ? [partOf(slot, purpose, part, vocabulary)] : []));
  if (slot.spread) return [];
  if (slot.fields[0]?.type === 'datetime-local') return [partOf(slot, 'time', 1, vocabulary)];
  if (slot.purpose === 'fullName') return missing(NAME_PARTS);
  if (slot.kind === 'street')
    return missing(present.has('city') || present.has('unit') ? ADDRESS_PARTS.slice(0, 2) : ADDRESS_PARTS);
  if (slot.kind === 'date' && slot.side === 'end' && !present.has('duration')) {
    return [{ ...bare('duration', vocabulary), kind: 'stay', fields: slot.fields }];
  }
  return [];
}

/** Fields that compete for the same values. */
function familyOf({ kind, purpose, options }: Slot): string {
  if (kind === 'date' || kind === 'time') return kind;
  if (purpose === 'region' || purpose === 'country') return purpose;
  return kind === 'choice' ? options.map(({ text }) => text).join() : kind === 'locality' ? kind : `${kind} ${purpose}`;
}

function settleRoles(family: Slot[]): void {
  const [arrive = -1, depart = -1] = (['arrive', 'depart'] as const).map((role) =>
    family.findIndex(({ roles }) => roles.includes(role)),
  );
  // A guest arrives and then departs, a passenger the other way round.
  const guest: Partial<Record<Role, Role>> =
    arrive >= 0 && arrive < depart ? { arrive: 'checkIn', depart: 'checkOut' } : {};
  const stated = new Set(family.flatMap(({ roles }) => roles));
  const unmatched = [...stated].find(
    (role) => oppositesOf(role).length && !oppositesOf(role).some((other) => stated.has(other)),
  );
  for (const slot of family) {
    slot.roles = slot.roles.map((role) => guest[role] ?? role);
    if (unmatched && slot.purpose !== 'birthDate' && !slot.roles.some((role) => oppositesOf(role).length)) {
      slot.roles.push(...oppositesOf(unmatched).slice(0, 1));
      slot.implied = true;
    }
    slot.side = sideOf(slot.roles);
  }
}

/** An address field right after another of the same address is its second line, whatever it is called. */
function asSecondLine(slot: Slot, previous: Slot | undefined, vocabulary: Vocabulary): Slot {
  const isSame =
    previous?.kind === 'street' &&
    previous.roles.join() === slot.roles.join() &&
    previous.fields[0]?.group === slot.fields[0]?.group;
  const isOwn =
    slot.fields[0]?.required ||
    slot.fields[0]?.hints?.namedBy === 'site' ||
    previous?.fields[0]?.hints?.namedBy === 'attribute';
  if (slot.kind !== 'street' || !isSame || isOwn) return slot;
  const names = purposeNames('unit', vocabulary);
  for (const [key, strength] of slot.names) if (!previous.names.has(key)) addName(names, [key], strength);
  return { ...slot, kind: 'code', purpose: 'unit', names };
}

/** A field that is called just "Name" is the other half of its neighbour: "Vorname" and "Name", "Name" and "Surname". */
function asNamePart(slot: Slot, at: number, all: Slot[], vocabulary: Vocabulary): Slot {
  const [field] = slot.fields;
  if (slot.purpose !== 'fullName' || contentWords(field?.name ?? '', vocabulary).length > 1) return slot;
  const within = (reach: number, wanted: Purpose): boolean =>
    all
      .slice(Math.max(0, at - reach), at + reach + 1)
      .some(({ purpose, fields }) => purpose === wanted && fields[0]?.form === field?.form);
  const lacks = (half: Purpose, other: Purpose): Purpose | undefined =>
    within(1, other) && !within(2, half) ? half : undefined;
  const purpose = lacks('givenName', 'familyName') ?? lacks('familyName', 'givenName');
  return purpose && field ? { ...slot, purpose, names: fieldNames(field, purpose, vocabulary) } : slot;
}

/** Everything on the page that a value can go into. */
export function slotsOf(fields: Field[], vocabulary: Vocabulary, lang: string): Slot[] {
  const usable = fields.filter(({ secret, type }) => !secret && type !== 'file');
  const singles = usable.map((field): Slot => ({ ...profileOf(field, vocabulary, lang), fields: [field] }));
  const slots = withComposites(
    singles.map((slot, at) => asSecondLine(asNamePart(slot, at, singles, vocabulary), singles[at - 1], vocabulary)),
    vocabulary,
  );
  const families = new Map<string, Slot[]>();
  for (const slot of slots) {
    const key = familyOf(slot);
    if (!families.get(key)?.push(slot)) families.set(key, [slot]);
  }
  families.forEach(settleRoles);

  const present = new Set(slots.map(({ purpose }) => purpose));
  const parts = slots.flatMap((slot) => partsOf(slot, present, vocabulary));
  const covered = new Set([...present, ...parts.map(({ purpose }) => purpose)]);
  for (const slot of slots) {
    for (const other of (slot.purpose && STANDS_FOR[slot.purpose]) ?? []) {
      if (present.has(other)) continue;
      slot.names = new Map(slot.names);
      for (const [key] of purposeNames(other, vocabulary)) addName(slot.names, [key], 0.8);
      covered.add(other);
    }
  }
  return [
    ...slots,
    ...parts,
    ...COMMONLY_SAID.filter((purpose) => !covered.has(purpose)).map((purpose) => bare(purpose, vocabulary)),
  ];
}
