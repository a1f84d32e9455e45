import type { Locale } from '../language/locale.js';
import type { Setting } from '../language/readers.js';
import { textOf, tokenize, wordsOf, type Utterance } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Page } from '../page/page.js';
import { findSecretWord } from '../page/secret-words.js';
import type { FieldEntry } from '../protocol/command.js';

/** Stands for speech or a value that must not be seen. */
export const MASK = '•••';

type SecretField = ReturnType<Page['secretFields']>[number];

/** Speech that is meant for a secret field. */
export interface SecretSpeech {
  /** The words before the secret is named, where they cannot be the secret. They may fill other fields. */
  before: string;
  /** The write to make, where the site allows it. */
  entry?: FieldEntry;
}

interface Naming {
  /** Token indexes. */
  start: number;
  end: number;
  field?: SecretField;
}

function indexOfRun(words: string[], run: string[]): number {
  return run.length ? words.findIndex((_, at) => run.every((word, offset) => words[at + offset] === word)) : -1;
}

/** The first place where the words name a secret: by a field's own name, or by a general word for one. */
function findNaming({ text, tokens }: Utterance, secrets: SecretField[]): Naming | undefined {
  const words = tokens.map(({ word }) => word);
  const namings: Naming[] = secrets.flatMap((field) =>
    field.names.map(wordsOf).flatMap((name) => {
      const start = indexOfRun(words, name);
      return start < 0 ? [] : [{ start, end: start + name.length, field }];
    }),
  );
  const general = findSecretWord(text);
  if (general) {
    const start = tokens.findIndex((token) => token.end > general.start);
    const end = start + tokens.slice(start).filter((token) => token.start < general.end).length;
    const said = words.slice(start, end);
    const field = secrets.find(({ names }) => names.some((name) => indexOfRun(wordsOf(name), said) >= 0));
    namings.push({ start, end, field });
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
export function mayBeSecret(text: string, secrets: SecretField[]): boolean {
  return secrets.some(({ focused }) => focused) || findNaming(tokenize(text), secrets) !== undefined;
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
  const naming = findNaming(utterance, secrets);
  const focused = secrets.find((field) => field.focused);
  const write = (field: SecretField | undefined, value: string): FieldEntry | undefined =>
    field?.allowedId && value.trim() ? { id: field.allowedId, value: secretValue(value, locale, setting) } : undefined;
  if (!naming) return focused && { before: '', entry: write(focused, text) };

  const { grammar } = vocabularyOf(locale.lexicon);
  const words = tokens.map(({ word }) => word);
  const { start, end, field } = naming;
  const valueAt = grammar.links.endFrom(words, end) ?? end;
  const next = tokens[end];
  const valueFollows = valueAt > end || next?.kind === 'digits' || !!next?.gap.includes(':');
  const valuePrecedes = grammar.linksBack.startTo(words, start) !== undefined && !valueFollows;
  const rest = valueAt < tokens.length ? text.slice(tokens[valueAt - 1]?.end).replace(/^[:,]?\s+/, '') : '';
  const opens = words.slice(0, start).every((word) => grammar.plain.has(word));
  const digitsNear = words.some((_, at) => (locale.readers.digits(utterance, at, setting)[0]?.value.length ?? 0) > 2);

  // "I forgot my password" only speaks of a secret, unless the page has a field that it could be meant for.
  if (!secrets.length && !valueFollows && !valuePrecedes && !digitsNear && !(start === 0 && rest)) return undefined;
  if (valuePrecedes) {
    const first = words.findIndex((word) => !grammar.plain.has(word));
    const last = grammar.linksBack.startTo(words, start) ?? start;
    return { before: '', entry: write(field, end === tokens.length ? textOf(utterance, first, last) : '') };
  }
  return {
    before: valueFollows && !focused ? textOf(utterance, 0, start) : '',
    entry: valueFollows || opens ? write(field, rest) : undefined,
  };
}
