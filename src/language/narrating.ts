/** The words of `<voice-narration>`. They load without the rest of their language. */
export interface Narrating {
  name: string;
  ask: string;
  allow: string;
  decline: string;
  mute: string;
  voice: string;
}

const LOADERS = new Map([['en', () => import('./en/narrating.js')]]);

export async function loadNarrating(lang: string): Promise<Narrating> {
  const load = LOADERS.get(lang.toLowerCase().split(/[-_]/)[0] ?? '') ?? LOADERS.get('en')!;
  return (await load()).narrating;
}
