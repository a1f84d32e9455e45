import type { FirstWords } from '../first-words.js';

export const firstWords: FirstWords = {
  lang: 'de',
  listen: 'Spracheingabe starten',
  listenToForm: 'Per Sprache ausfüllen',
  type: 'Stattdessen tippen',
  close: 'Schließen',
  nudge: 'Tippen Sie auf das Mikrofon, um diese Seite per Sprache zu bedienen.',
  loadFailed: 'Der Sprachassistent konnte nicht geladen werden. Prüfen Sie die Verbindung und versuchen Sie es erneut.',
};
