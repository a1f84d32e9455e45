import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'Vorlesen',
  ask: 'Möchten Sie sich das vorlesen lassen?',
  allow: 'Vorlesen',
  decline: 'Nur Untertitel',
  mute: 'Vorlesen stummschalten',
  voice: 'Stimme',
};
