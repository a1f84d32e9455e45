import { settingNow, type Locale } from '../language/locale.js';
import type { Page } from '../page/page.js';
import { LIMITS } from '../protocol/limits.js';
import { matchBuiltIns } from '../understand/built-ins.js';
import type { Memory, Request, Understanding } from '../understand/request.js';
import { leadsAnywhere, understand, understandCommand, understandNamed } from '../understand/understand.js';
import { MASK, mayBeSecret, screenSpeech } from './secret-guard.js';
import type { TurnInput } from './turn.js';

export interface Heard {
  /** The transcript as it may be shown. */
  text: string;
  understanding: Understanding;
  secretFollows?: boolean;
  /** The words were meant for a secret field, and must not leave the page even if they are a command. */
  guarded?: boolean;
}

/** The secret fields, with the one that the next words are for marked as focused. */
function secretsInPlay(page: Page, { question, secretFollows }: Memory): ReturnType<Page['secretFields']> {
  const asked = question?.fieldId;
  const secrets = page
    .secretFields()
    .map((field) => (asked && field.allowedId === asked ? { ...field, focused: true } : field));
  return secretFollows ? [...secrets, { names: [], focused: true }] : secrets;
}

/** Words that are still being heard, as they may be shown. */
export const maskedInterim = (heard: string, page: Page, memory: Memory, locale: Locale, lang: string): string =>
  mayBeSecret(heard, secretsInPlay(page, memory), locale, settingNow(lang)) ? MASK : heard;

/** Whether the input only asks to stop, which can be told without a look at the page. */
export function isCancel(input: TurnInput, locale: Locale | undefined, lang: string): boolean {
  const [text] = Array.isArray(input) ? input : [];
  if (!text || !locale || text.length > LIMITS.utteranceLength) return false;
  const matches = matchBuiltIns({ text, locale, setting: settingNow(lang) });
  return matches.has('stop') || matches.has('stopListening');
}

/** Picks the first of the recognizer's readings that means something, keeping secrets out of all that follows. */
export function hear(alternatives: string[], request: Omit<Request, 'text'>, page: Page): Heard {
  const { locale, setting, memory } = request;
  const [first = ''] = alternatives;
  if (first.length > LIMITS.utteranceLength) {
    return { text: '', understanding: { commands: [], refusal: locale.prompts.tooLong(LIMITS.utteranceLength) } };
  }
  const secrets = secretsInPlay(page, memory);
  const readings = alternatives.filter(({ length }) => length <= LIMITS.utteranceLength);
  const secret = readings.map((text) => screenSpeech(text, secrets, locale, setting)).find(Boolean);
  if (secret) {
    const command = understandCommand(
      { ...request, text: first },
      secrets.flatMap(({ names }) => names),
    );
    if (command) return { text: first, understanding: command, guarded: true };
    const { commands } = understandNamed({ ...request, text: secret.before });
    if (!secret.entry)
      return {
        text: MASK,
        understanding: { commands, refusal: locale.prompts.secretRefused },
        secretFollows: secret.unfinished,
      };
    return {
      text: MASK,
      understanding: { commands: [...commands, { classification: 'input', fields: [secret.entry] }] },
    };
  }
  const best = { text: first, understanding: understand({ ...request, text: first }) };
  // A "yes" that the recognizer thought less likely than something else confirms nothing.
  const isSettled = leadsAnywhere(best.understanding) || best.understanding.cancelled || memory.question?.confirms;
  for (const text of isSettled ? [] : readings.slice(1)) {
    const understanding = understand({ ...request, text });
    if (leadsAnywhere(understanding)) return { text, understanding };
  }
  return best;
}
