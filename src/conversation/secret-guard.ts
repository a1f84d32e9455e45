import type { Locale } from '../language/locale.js';
import type { Setting } from '../language/readers.js';
import { textOf, tokenize, wordsOf, type Utterance } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Page } from '../page/page.js';
import { findSecretNickname, findSecretWord } from '../page/secret-words.js';
import type { FieldEntry } from '../protocol/command.js';
import { countDigits, findToldValue, isToldFirst, stopsAtName } from './secret-statements.js';

/** Stands for speech or a value that must not be seen. */
export const MASK = '•••';

type SecretField = ReturnType<Page['secretFields']>[number];

/** Speech that is meant for a secret field. */
export interface SecretSpeech {
  /** The words before the secret is named, where they cannot be the secret. They may fill other fields. */
  before: string;
  /** It names a secret and stops short of it, so the next words may be the secret. */
  unfinished?: boolean;
  /** The write to make, where the site allows it. */
  entry?: FieldEntry;
}

interface Naming {
  /** Token indexes. */
  start: number;
  end: number;
  field?: SecretField;
  isNumbered?: boolean;
}

const SHORTEST_CARD = 13;
const PIN_LENGTH = 4;
const MOST_SHOWN_DIGITS = { withSecrets: 3, without: 11 };
/** How many words after a secret's name an "is" may still bring its value: "the password for this site is". */
const LINK_REACH = 6;

function holdsDigits(utterance: Utterance, most: number, { readers }: Locale, setting: Setting): boolean {
  return utterance.tokens.some((_, at) => (readers.digits(utterance, at, setting)[0]?.value.length ?? 0) > most);
}

function isRunAt(words: string[], run: string[], at: number): boolean {
  return run.length > 0 && run.every((word, offset) => words[at + offset] === word);
}

/** A payment card's number gives itself away, with no word to name it: 15 or 16 digits that pass the Luhn check. */
function holdsCardNumber(utterance: Utterance, { readers }: Locale, setting: Setting): boolean {
  return utterance.tokens.some((_, at) =>
    readers.digits(utterance, at, setting).some(({ value }) => {
      if (!/^(?:[3-6]\d{14,15}|2[2-7]\d{14})$/.test(value)) return false;
      const terms = [...value].reverse().map((digit, index) => Number(digit) * (1 + (index % 2)));
      return terms.reduce((sum, term) => sum + (term > 9 ? term - 9 : term), 0) % 10 === 0;
    }),
  );
}

/** Each place where `find` finds something, as token indexes. */
function* findEach({ text, tokens }: Utterance, find: typeof findSecretWord): Generator<Naming> {
  for (let from = 0, found; (found = find(text.slice(from))); from += found.end) {
    const [first, last] = [from + found.start, from + found.end];
    yield {
      start: tokens.findIndex((token) => token.end > first),
      end: tokens.filter((token) => token.start < last).length,
    };
  }
}

/** A nickname counts with a number after it. A "PIN code" of another length than a PIN's is an Indian postcode. */
function findNumbered(utterance: Utterance, locale: Locale, setting: Setting): Naming | undefined {
  const { tokens } = utterance;
  const { grammar } = vocabularyOf(locale.lexicon);
  const words = tokens.map(({ word }) => word);
  const digitsAt = (at: number): number =>
    Math.max(locale.readers.digits(utterance, at, setting)[0]?.value.length ?? 0, countDigits(tokens, at));
  for (const { start, end } of findEach(utterance, findSecretNickname)) {
    const digits =
      digitsAt(grammar.links.skip(words, end, 2)) || digitsAt(findToldValue(tokens, end, () => true) ?? end);
    if (/^(pin|पिन)/.test(words[start]!) ? digits === PIN_LENGTH : digits > 2) return { start, end, isNumbered: true };
  }
  return undefined;
}

/** The first place where the words name a secret: by a field's own name, or by a general word for one. */
function findNaming(
  utterance: Utterance,
  secrets: SecretField[],
  locale: Locale,
  setting: Setting,
): Naming | undefined {
  const { tokens } = utterance;
  const { grammar } = vocabularyOf(locale.lexicon);
  const words = tokens.map(({ word }) => word);
  // A card's field may be labelled just "Number". That is not the one in "phone number", nor one of a telephone's length.
  const meansAnother = (start: number, end: number): boolean => {
    const digits = locale.readers.phone(utterance, grammar.links.skip(words, end, 2), setting)[0]?.value.length ?? 0;
    const isQualified = start > 0 && !grammar.plain.has(words[start - 1] ?? '');
    return (
      !!grammar.labelFiller.get(words.slice(start, end)) && (isQualified || (digits >= 10 && digits < SHORTEST_CARD))
    );
  };
  const namings: Naming[] = secrets.flatMap((field) =>
    field.names.map(wordsOf).flatMap((name) => {
      const start = words.findIndex((_, at) => isRunAt(words, name, at) && !meansAnother(at, at + name.length));
      return start < 0 ? [] : [{ start, end: start + name.length, field }];
    }),
  );
  const [general = findNumbered(utterance, locale, setting)] = findEach(utterance, findSecretWord);
  if (general) {
    const { start, end } = general;
    const said = words.slice(start, end);
    const field = secrets.find(({ names }) =>
      names.map(wordsOf).some((name) => name.some((_, at) => isRunAt(name, said, at))),
    );
    namings.push({ ...general, field });
  }
  return namings.sort((a, b) => a.start - b.start || b.end - a.end)[0];
}

/** Digits and spelled letters as characters; anything else as it was heard. */
function secretValue(text: string, { readers }: Locale, setting: Setting): string {
  const utterance = tokenize(text);
  const readings = [...readers.digits(utterance, 0, setting), ...readers.spelling(utterance, 0, setting)];
  const whole = /\s/.test(text.trim()) && readings.find(({ end }) => end === utterance.tokens.length);
  return whole ? whole.value : text.trim().replace(/\.$/, '');
}

/** Whether words that are still coming in could be, or turn into, a secret. */
export function mayBeSecret(text: string, secrets: SecretField[], locale: Locale, setting: Setting): boolean {
  const utterance = tokenize(text);
  return (
    secrets.some(({ focused }) => focused) ||
    !!findNaming(utterance, secrets, locale, setting) ||
    // A card number is known for one only by its last digit, so the digits before it are held back.
    holdsDigits(utterance, secrets.length ? MOST_SHOWN_DIGITS.withSecrets : MOST_SHOWN_DIGITS.without, locale, setting)
  );
}

/** Returns nothing for ordinary speech. */
export function screenSpeech(
  text: string,
  secrets: SecretField[],
  locale: Locale,
  setting: Setting,
): SecretSpeech | undefined {
  const utterance = tokenize(text);
  const { tokens } = utterance;
  const naming = findNaming(utterance, secrets, locale, setting);
  const focused = secrets.find((field) => field.focused);
  const write = (field: SecretField | undefined, value: string): FieldEntry | undefined =>
    field?.allowedId && value.trim() ? { id: field.allowedId, value: secretValue(value, locale, setting) } : undefined;
  const isCard = holdsCardNumber(utterance, locale, setting);
  if (!naming) return focused || isCard ? { before: '', entry: write(focused, text) } : undefined;

  const { grammar, isCommon, isVerbLast } = vocabularyOf(locale.lexicon);
  const words = tokens.map(({ word }) => word);
  const { start, end, field } = naming;
  const isOrdinary = (word: string): boolean => grammar.plain.has(word) || isCommon(word);
  const toldAt = findToldValue(tokens, end, isOrdinary);
  // With the verb last, "change" may end the sentence, and then leads to no value.
  const onlyAsksToChange = !!grammar.change.endFrom(words, end) && grammar.links.endFrom(words, end) === words.length;
  const linkEnd = (onlyAsksToChange ? undefined : grammar.links.endFrom(words, end)) ?? end;
  const valueAt = Math.max(linkEnd, toldAt ?? end);
  const next = tokens[end];
  const valueFollows =
    valueAt > end ||
    toldAt !== undefined ||
    next?.kind === 'digits' ||
    !!next?.gap.includes(':') ||
    (isVerbLast && !!next && !grammar.plain.has(next.word) && !isCommon(next.word));
  if (!focused && stopsAtName(tokens, start, end)) return { before: '', unfinished: true };
  const linkStart = grammar.linksBack.startTo(words, start);
  const valuePrecedes = linkStart !== undefined && !valueFollows;
  const rest = valueAt < tokens.length ? text.slice(tokens[valueAt - 1]?.end).replace(/^[:,]?\s+/, '') : '';
  const opens = words.slice(0, start).every((word) => grammar.plain.has(word));
  const digitsNear = naming.isNumbered || holdsDigits(utterance, 2, locale, setting);
  const isFirm = (at: number): boolean => {
    const to = grammar.links.endFrom(words, at);
    return !!to && !grammar.weakLinks.get(words.slice(at, to));
  };
  const isDenied =
    toldAt === undefined &&
    valueAt > end &&
    !!grammar.exclusions.endFrom(words, valueAt) &&
    valueAt + 1 < words.length &&
    words.slice(valueAt, valueAt + 2).every(isOrdinary);
  const goesOn =
    next !== undefined &&
    (!grammar.plain.has(next.word) || words.slice(end, end + LINK_REACH).some((_, at) => isFirm(end + at)));
  const mayHoldValue = valueFollows || (secrets.length ? goesOn || opens : start === 0 && !!rest);

  // "I forgot my password" and "my password is not accepted" only speak of a secret.
  if (!focused && !valuePrecedes && !digitsNear && (isDenied || !mayHoldValue)) {
    const isTold = [naming, ...findEach(utterance, findSecretWord)].some(
      (one) => isToldFirst(tokens, one.start, one.end) || findToldValue(tokens, one.end, isOrdinary) !== undefined,
    );
    return isTold ? { before: '' } : undefined;
  }
  if (valuePrecedes) {
    const first = words.findIndex((word) => !grammar.plain.has(word));
    return { before: '', entry: write(field, end === tokens.length ? textOf(utterance, first, linkStart) : '') };
  }
  // In "is not this, it is that", the rest is more than the value.
  const isCorrection = words.slice(end, valueAt).some((_, at) => grammar.negators.endFrom(words, end + at));
  // What came before is whole only if the secret starts a clause of its own.
  const clause = grammar.glue.skipBack(words, start);
  const isOwnClause = clause === start || !grammar.plain.has(words[clause - 1] ?? '');
  return {
    before: valueFollows && isOwnClause && !focused && !isCard ? textOf(utterance, 0, clause) : '',
    unfinished: valueFollows && valueAt === words.length,
    entry: (valueFollows || opens) && !isCorrection ? write(field, rest) : undefined,
  };
}
