import type { Outcome, Prompt, Wording } from './flow.js';

function wordsIn(wording: Wording | undefined, lang: string): string | undefined {
  if (typeof wording === 'string' || !wording) return wording;
  if (Array.isArray(wording)) return wordsIn(wording[Math.floor(Math.random() * wording.length)] as string, lang);
  const versions = new Map(Object.entries(wording).map(([tag, words]) => [tag.toLowerCase(), words as Wording]));
  return wordsIn(versions.get(lang) ?? versions.get(lang.split('-')[0]!) ?? [...versions.values()][0], lang);
}

/** The words of a prompt, in the conversation's language. */
export function wordPrompt<Request>(
  prompt: Prompt<Request> | undefined,
  request: Request,
  outcome: Outcome,
  lang: string,
  details: Record<string, unknown>,
): string | undefined {
  const wording = typeof prompt === 'function' ? prompt(structuredClone(request), outcome) : prompt;
  return wordsIn(wording, lang.toLowerCase())?.replace(/\{(\w+)\}/g, (mark, name: string) =>
    Object.hasOwn(details, name) ? String(details[name]) : mark,
  );
}
