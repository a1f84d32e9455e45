import type { FirstWords } from '../first-words.js';

export const firstWords: FirstWords = {
  lang: 'pt',
  listen: 'Iniciar entrada por voz',
  listenToForm: 'Preencher por voz',
  type: 'Prefiro escrever',
  close: 'Fechar',
  nudge: 'Toque no microfone para usar esta página por voz.',
  loadFailed: 'Não foi possível carregar o assistente de voz. Verifique a internet e tente novamente.',
};
