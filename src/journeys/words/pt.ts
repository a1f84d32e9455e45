import type { SharedWords } from '../language.js';

export const shared: SharedWords = {
  prompts: {
    SUCCESS: 'Pronto.',
    WAITING: 'Um momento.',
    UNSUPPORTED: 'Desculpe, isso não é possível aqui.',
    FAILURE: 'Desculpe, ocorreu um erro. Tente novamente.',
  },
};
