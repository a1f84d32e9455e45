import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'Narração',
  ask: 'Quer ouvir este conteúdo em voz alta?',
  allow: 'Ler em voz alta',
  decline: 'Só legendas',
  mute: 'Silenciar a narração',
  voice: 'Voz',
};
