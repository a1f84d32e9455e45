import { nearest } from './nearest.js';

/** The words of `<voice-narration>`. They load without the rest of their language. */
export interface Narrating {
  name: string;
  ask: string;
  allow: string;
  decline: string;
  mute: string;
  voice: string;
}

const LOADERS = {
  en: () => import('./en/narrating.js'),
  es: () => import('./es/narrating.js'),
  fr: () => import('./fr/narrating.js'),
  de: () => import('./de/narrating.js'),
  pt: () => import('./pt/narrating.js'),
  hi: () => import('./hi/narrating.js'),
};

export async function loadNarrating(lang: string): Promise<Narrating> {
  return (await (nearest(Object.entries(LOADERS), lang) ?? LOADERS.en)()).narrating;
}
