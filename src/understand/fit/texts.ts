import { fold, wordsOf } from '../../language/tokenize.js';
import type { Vocabulary } from '../../language/vocabulary.js';
import type { FieldEntry } from '../../protocol/command.js';
import type { Field } from '../../protocol/context.js';
import { countriesIn } from '../form/countries.js';
import type { Slot } from '../form/slot.js';
import { firstFitting } from './constraints.js';

const upperFirst = (word: string): string => word.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

/** Gives a name its capitals. Words that came with any keep what they have. */
export function capitalize(text: string, { grammar, regions }: Vocabulary, isPlace = false): string {
  return text
    .split(/(\s+)/)
    .map((word, index, all) => {
      if (word !== word.toLowerCase()) return word;
      const key = [fold(word)];
      const inside =
        index < all.length - 1 &&
        (index > 0 ? grammar.joiners.get(key) : !isPlace && grammar.joiners.get(key) && grammar.particles.get(key));
      if (inside) return word;
      const isCode =
        isPlace &&
        (regions.some(({ code }) => code === word.toUpperCase()) || /^[^aeiouy\d]{2,3}$|^\d+\p{L}$/u.test(word));
      if (isCode && !grammar.streetTypes.get(key) && (index === all.length - 1 || /\d/.test(word)))
        return word.toUpperCase();
      return word
        .split('-')
        .map((part) =>
          upperFirst(part).replace(/(?<=^\p{L}['’]|^Mc)\p{Ll}(?=\p{L}{2})/u, (letter) => letter.toUpperCase()),
        )
        .join('-');
    })
    .join('');
}

/** A whole name over the fields for its parts. */
export function nameEntries(
  { members = [] }: Slot,
  name: string,
  { grammar, purposes, syntax }: Vocabulary,
): FieldEntry[] {
  const all = name.split(/\s+/);
  const titled = all.length > 1 && purposes.honorific.known.get(wordsOf(all[0] ?? ''));
  const words = titled ? all.slice(1) : all;
  const is = (phrases: Vocabulary['grammar']['particles'], at: number): boolean =>
    !!phrases.get(wordsOf(words[at] ?? ''));
  const hasMiddle = members.some(({ purpose }) => purpose === 'middleName');
  const givenEnd =
    titled && words.length === 1
      ? 0
      : (words.length > 2 || syntax.twoFamilyNames) && is(grammar.secondNames, 1)
        ? 2
        : 1;
  let familyStart = words.findIndex((_, at) => at >= givenEnd && at < words.length - 1 && is(grammar.particles, at));
  if (syntax.twoFamilyNames && words.length > 2) {
    // The given names are the first word and the known ones after it: "María del Carmen".
    const isGiven = (at: number): boolean => is(purposes.givenName.known, at) || is(grammar.secondNames, at);
    const joined = words.length > 3 && is(grammar.particles, 1) && isGiven(2);
    const isSecond = isGiven(1) || (familyStart < 0 && words.length > 3);
    familyStart = joined ? 3 : isSecond ? 2 : 1;
  } else if (familyStart < 0) {
    const isMiddle = hasMiddle || is(purposes.givenName.known, givenEnd) || /^\p{L}\.?$/u.test(words[givenEnd] ?? '');
    familyStart = isMiddle ? Math.max(givenEnd, words.length - 1) : givenEnd;
  }
  const parts: Record<string, string[]> = {
    givenName: words.slice(0, hasMiddle ? givenEnd : familyStart),
    middleName: words.slice(givenEnd, familyStart),
    familyName: words.slice(familyStart),
  };
  const [firstFamily, secondFamily] = members.filter(({ purpose }) => purpose === 'familyName');
  const family = parts.familyName ?? [];
  const second = secondFamily
    ? family.splice(family.findIndex((_, at) => !is(grammar.particles, familyStart + at)) + 1)
    : [];
  return members.flatMap((member) => {
    const {
      purpose = '',
      fields: [field],
    } = member;
    const text = (purpose === 'familyName' && member !== firstFamily ? second : parts[purpose])?.join(' ') ?? '';
    const value = purpose === 'middleName' && field?.constraints?.maxLength === 1 ? text.slice(0, 1) : text;
    return field && value ? [{ id: field.id, value }] : [];
  });
}

/** One value over a row of boxes. The last takes all that is left, and fails if that is too much. */
export function boxEntries({ fields, kind }: Slot, text: string): FieldEntry[] {
  const room = fields.reduce((sum, { constraints }) => sum + (constraints?.maxLength ?? 0), 0);
  let rest = text.replace(/[^\p{L}\p{N}]/gu, '');
  if (kind === 'phone' && rest.length === room + 1 && rest.startsWith('1')) rest = rest.slice(1);
  if (rest.length > room) return fields.slice(0, 1).map(({ id }) => ({ id, value: rest }));
  return fields.map(({ id, constraints }) => {
    const value = rest.slice(0, constraints?.maxLength);
    rest = rest.slice(value.length);
    return { id, value };
  });
}

function phoneForms({ placeholder, type }: Field, phone: string, heard: string): string[] {
  const digits = phone.replace(/\D/g, '');
  if (type === 'number') return [digits];
  const place = /[\dx#_]/gi;
  let next = 0;
  const isTemplate =
    /^[\dx#_\s().+-]+$/i.test(placeholder) &&
    placeholder.match(place)?.length === digits.length &&
    placeholder.includes('+') === phone.includes('+');
  const shown = isTemplate ? [placeholder.replace(place, () => digits[next++] ?? '')] : [];
  const written = /^[\d\s().+-]+$/.test(heard) && heard.includes('(') === heard.includes(')') ? [heard] : [];
  const national = /^1?(\d{3})(\d{3})(\d{4})$/;
  const american = ['$1-$2-$3', '($1) $2-$3', '$1 $2 $3', '$1.$2.$3', '($1)$2-$3', '$1$2$3', '+1$1$2$3'].map((form) =>
    digits.replace(national, form),
  );
  return [...shown, ...written, phone, ...american];
}

/** A text as its field wants it written. `heard` is the same value as the recognizer gave it. */
export function writeText(
  { kind, purpose }: Slot,
  field: Field,
  text: string,
  heard: string,
  vocabulary: Vocabulary,
  lang: string,
): string {
  if (kind === 'phone') return firstFitting(field, phoneForms(field, text, heard));
  if (kind === 'url') return field.type === 'url' && !text.includes('://') ? `https://${text}` : text;
  if (kind === 'postcode') return firstFitting(field, [text.toUpperCase(), text.toUpperCase().replace(/[\s-]/g, '')]);
  if (kind === 'color') return vocabulary.colors.get(wordsOf(text))?.[0] ?? text;
  if (kind === 'code') {
    const shouted =
      purpose === 'username' ||
      (purpose === 'houseNumber' && vocabulary.syntax.numberLast) ||
      text !== text.toLowerCase()
        ? text
        : text.toUpperCase();
    return firstFitting(
      field,
      purpose === 'unit' ? [capitalize(text, vocabulary, true)] : [shouted.replace(/\s/g, ''), shouted, text],
    );
  }
  if (kind === 'email' || kind === 'message' || kind === 'text' || kind === 'category')
    return firstFitting(field, [text, text.toUpperCase(), text.replace(/\s/g, '')]);
  if (kind === 'title') return upperFirst(text);
  const name = capitalize(text, vocabulary, kind === 'locality' || kind === 'street');
  const code =
    purpose === 'region'
      ? vocabulary.regions.find((region) => fold(region.name) === fold(text))?.code
      : purpose === 'country' && countriesIn(lang).codes.get(wordsOf(text))?.at(-1);
  return firstFitting(field, code ? [name, code] : [name]);
}
