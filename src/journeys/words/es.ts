import type { SharedWords } from '../language.js';

export const shared: SharedWords = {
  breaks: /(?<=^canc[eé]la|^an[uú]la)(?=l[oa]$)/iu,
  prompts: {
    SUCCESS: 'Listo.',
    WAITING: 'Un momento.',
    UNSUPPORTED: 'Lo siento, eso no se puede hacer aquí.',
    FAILURE: 'Lo siento, algo ha fallado. Inténtalo de nuevo.',
  },
};
