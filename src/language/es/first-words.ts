import type { FirstWords } from '../first-words.js';

export const firstWords: FirstWords = {
  lang: 'es',
  listen: 'Iniciar la entrada de voz',
  listenToForm: 'Completar por voz',
  type: 'Escribir',
  close: 'Cerrar',
  nudge: 'Toca el micrófono para usar esta página con la voz.',
  loadFailed: 'No se pudo cargar el asistente de voz. Revisa la conexión e inténtalo de nuevo.',
};
