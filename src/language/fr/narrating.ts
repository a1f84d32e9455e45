import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'Narration',
  ask: 'Voulez-vous une lecture à voix haute\u00a0?',
  allow: 'Lire à voix haute',
  decline: 'Sous-titres seulement',
  mute: 'Couper le son de la narration',
  voice: 'Voix',
};
