import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'Narration',
  ask: 'Would you like to hear this read aloud?',
  allow: 'Read aloud',
  decline: 'Captions only',
  mute: 'Mute narration',
  voice: 'Voice',
};
