import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'Narración',
  ask: '¿Quieres escucharlo en voz alta?',
  allow: 'Leer en voz alta',
  decline: 'Solo subtítulos',
  mute: 'Silenciar la narración',
  voice: 'Voz',
};
