import type { Purpose } from '../../language/lexicon.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import { kindOfPurpose } from './kinds.js';
import { addName, contentWords, purposeNames } from './names.js';
import type { Slot } from './slot.js';

/** A box that holds no more than this is a piece of a longer number. */
const LONGEST_BOX = 5;

/** A list of more years than this is for a birth. */
const YEARS_OF_A_LIFE = 55;

function composite(
  members: Slot[],
  spread: Slot['spread'],
  purpose: Purpose | undefined,
  vocabulary: Vocabulary,
): Slot {
  const [first] = members as [Slot];
  const names = purposeNames(purpose, vocabulary);
  const field = first.fields[0];
  if (spread === 'boxes' || spread === 'street')
    for (const [key, strength] of first.names) addName(names, [key], strength);
  if (spread !== 'name') addName(names, contentWords(field?.group ?? '', vocabulary).map(vocabulary.stem), 0.95);
  const kind = purpose ? kindOfPurpose(purpose) : 'code';
  return {
    ...first,
    kind,
    purpose,
    names,
    options: [],
    spread,
    members,
    fields: members.flatMap(({ fields }) => fields),
  };
}

/** The slots from `at` on that have these purposes, each once and in any order. */
function runOf(slots: Slot[], at: number, purposes: Purpose[]): Slot[] {
  const run: Slot[] = [];
  for (const slot of slots.slice(at, at + purposes.length)) {
    const fits =
      slot.purpose && purposes.includes(slot.purpose) && !run.some(({ purpose }) => purpose === slot.purpose);
    if (!fits || slot.fields[0]?.form !== slots[at]?.fields[0]?.form) break;
    run.push(slot);
  }
  return run;
}

const has = (run: Slot[], ...purposes: Purpose[]): boolean =>
  purposes.every((wanted) => run.some(({ purpose }) => purpose === wanted));

function boxesAt(slots: Slot[], at: number): Slot[] {
  const first = slots[at];
  const isBox = ({ fields: [field], purpose }: Slot): boolean =>
    !field?.options &&
    (field?.constraints?.maxLength ?? Infinity) <= LONGEST_BOX &&
    (!purpose || purpose === first?.purpose);
  const window = slots.slice(at, at + 12);
  const end = window.findIndex((slot) => !isBox(slot));
  const run = end < 0 ? window : window.slice(0, end);
  // Two whole ZIP codes in a row are not one.
  return first &&
    ['phone', 'postcode', 'code', 'text'].includes(first.kind) &&
    (first.kind !== 'postcode' || run[1]?.fields[0]?.constraints?.maxLength !== LONGEST_BOX)
    ? run
    : [];
}

function speaksOfBirth(run: Slot[], vocabulary: Vocabulary): boolean {
  const years = run.find(({ purpose }) => purpose === 'year')?.options ?? [];
  if (years.length > YEARS_OF_A_LIFE) return true;
  const texts = run
    .flatMap(({ fields }) => fields)
    .map(({ name, group, hints }) => JSON.stringify([name, group, hints]));
  const stems = vocabulary.stemsOf(texts.join(' ').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2'));
  return stems.some((_, at) =>
    vocabulary.purposeLabels.from(stems, at).some(({ values }) => values[0]?.purpose === 'birthDate'),
  );
}

function compositeAt(slots: Slot[], at: number, vocabulary: Vocabulary): Slot | undefined {
  const name = runOf(slots, at, ['honorific', 'givenName', 'middleName', 'familyName']);
  if (has(name, 'givenName', 'familyName')) {
    const given = name.find(({ purpose }) => purpose === 'givenName') as Slot;
    const second = vocabulary.syntax.twoFamilyNames ? runOf(slots, at + name.length, ['familyName']) : [];
    return composite(
      [given, ...name.filter((slot) => slot !== given && slot.purpose !== 'honorific'), ...second],
      'name',
      'fullName',
      vocabulary,
    );
  }
  const date = runOf(slots, at, ['day', 'month', 'year']);
  if (has(date, 'month') && date.length > 1)
    return composite(date, 'date', speaksOfBirth(date, vocabulary) ? 'birthDate' : 'date', vocabulary);
  const time = runOf(slots, at, ['hour', 'minute']);
  if (time.length > 1) {
    const half = slots[at + 2];
    const isHalf = half?.options.length === 2 && half.options.every(({ text }) => /^[ap]\.?m\.?$/i.test(text.trim()));
    return composite(isHalf ? [...time, half] : time, 'time', 'time', vocabulary);
  }
  const street = runOf(slots, at, ['houseNumber', 'street']);
  if (street.length > 1)
    return composite(street[0]?.purpose === 'street' ? street : street.reverse(), 'street', 'street', vocabulary);
  const boxes = boxesAt(slots, at);
  return boxes.length > 1 ? composite(boxes, 'boxes', boxes[0]?.purpose, vocabulary) : undefined;
}

/** Adds a slot for each run of fields that share one value. Pieces that mean nothing alone make way for it. */
export function withComposites(slots: Slot[], vocabulary: Vocabulary): Slot[] {
  const result: Slot[] = [];
  const taken = new Set<Slot>();
  const replaced = new Set<Slot>();
  for (const [at, slot] of slots.entries()) {
    const whole = taken.has(slot) ? undefined : compositeAt(slots, at, vocabulary);
    if (whole) result.push(whole);
    for (const member of whole?.members ?? []) {
      taken.add(member);
      if (whole?.spread === 'boxes' || (whole?.spread === 'street' && member.kind === 'street')) replaced.add(member);
    }
    if (!replaced.has(slot)) result.push(slot);
  }
  return result;
}
