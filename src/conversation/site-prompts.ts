import type { SitePrompt } from './host.js';

/** A prompt's words in the nearest language that it has. Of a list, one at random. */
export function wordingOf(prompt: SitePrompt | undefined, lang: string): string | undefined {
  if (typeof prompt === 'string' || !prompt) return prompt;
  if (Array.isArray(prompt)) return wordingOf(prompt[Math.floor(Math.random() * prompt.length)] as string, lang);
  const versions = new Map(Object.entries(prompt).map(([tag, words]) => [tag.toLowerCase(), words as SitePrompt]));
  const tag = lang.toLowerCase();
  return wordingOf(versions.get(tag) ?? versions.get(tag.split('-')[0]!) ?? [...versions.values()][0], lang);
}
