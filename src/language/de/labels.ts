import type { Labels } from '../labels.js';
import { firstWords } from './first-words.js';

export const labels: Labels = {
  ...firstWords,
  stopListening: 'Zuhören beenden',
  interrupt: 'Unterbrechen und sprechen',

  panel: 'Sprachassistent',
  listening: 'Ich höre zu …',
  thinking: 'Einen Moment …',
  speaking: 'Ich spreche …',
  scoped: 'Dieses Formular',
  undo: 'Rückgängig',

  modes: { dictation: 'Diktat', commands: 'Nur Befehle' },
  asleep: (wakePhrase) => `Sagen Sie zuerst „${wakePhrase}“`,
  paused: {
    silence: 'Es war still, deshalb höre ich nicht mehr zu. Tippen Sie auf das Mikrofon, um fortzufahren.',
    tap: 'Tippen Sie auf das Mikrofon, damit ich weiter zuhöre.',
  },

  conversation: 'Gespräch',
  welcome: 'Sagen oder tippen Sie, was ich eintragen soll oder wohin Sie möchten.',
  speakNow: 'Sie können jetzt sprechen.',
  youSaid: 'Sie sagten:',
  filled: 'Felder',
  notFilled: 'Nicht geändert',
  suggestions: 'Sagen Sie zum Beispiel',
  options: 'Sagen oder antippen',
  more: (count) => `und ${count} weitere`,
  waysOut: ['überspringen', 'zurück', 'wiederholen', 'stopp', 'abbrechen', 'vergiss es'],
  help: 'Was Sie sagen können',
  closeHelp: 'Hilfe schließen',
  dismissNotice: 'Hinweis schließen',

  privacy: {
    title: 'Datenschutz',
    share: 'Seitentext mit Agenten teilen',
    note: 'Wenn diese Website einen KI-Agenten einbindet, kann er die Seite und Ihre Markierungen lesen. Ist dies ausgeschaltet, kann ich Fragen zur Seite trotzdem beantworten.',
    show: 'Was ein Agent erhalten würde',
  },
  agentAsks: (question) => `Ein anderer Assistent braucht Ihre Antwort. ${question}`,
  confirmAddress: (address) =>
    `Soll ich ${address} öffnen? Diese Seite verlinkt nicht dorthin. Sagen Sie Ja oder Nein.`,

  language: 'Sprache',
  textBox: 'Anfrage eingeben',
  send: 'Senden',
};
