import { nearest } from '../language/nearest.js';
import type { SitePrompt } from './host.js';

/** A prompt's words in the nearest language that it has. Of a list, one at random. */
export function wordingOf(prompt: SitePrompt | undefined, lang: string): string | undefined {
  if (typeof prompt === 'string' || !prompt) return prompt;
  if (Array.isArray(prompt)) return wordingOf(prompt[Math.floor(Math.random() * prompt.length)] as string, lang);
  return wordingOf(nearest<SitePrompt>(Object.entries(prompt), lang) ?? Object.values<SitePrompt>(prompt)[0], lang);
}
