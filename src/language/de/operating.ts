import type { Operating } from '../operating.js';
import { dictation } from './dictation.js';

/** The article of a label depends on its gender, which only these well-known endings show. */
const POSSESSIVES: [RegExp, string][] = [
  [/^(\S*(name|ort)|Beruf)$/i, 'Ihr'],
  [/^(\S*(adresse|anschrift|nummer|zahl)|Straße|E-Mail|PLZ)$/i, 'Ihre'],
  [/^Geburtsdatum$/i, 'Ihr'],
];

function ask(name: string, kind: Parameters<Operating['ask']>[1]): string {
  if (name.endsWith('?')) return name;
  if (kind === 'toggle') return `${name.replace(/\.$/, '')}: Ja oder Nein?`;
  const noun = name.replace(/^(ihre?|deine?)\s+/i, '');
  if (
    /^(von|nach|bis|wann|wo|wohin|woher|wie|was|welche[mnrs]?|warum|wer)(\s|$)/i.test(noun) ||
    noun.split(' ').length > 5
  )
    return `${name}?`;
  const possessive = kind === 'own' && POSSESSIVES.find(([ending]) => ending.test(noun))?.[1];
  if (possessive) return `Wie lautet ${possessive} ${noun}?`;
  return kind === 'choice' || kind === 'choices'
    ? `Was wählen Sie bei „${noun}“?`
    : `Was soll ich bei „${noun}“ eintragen?`;
}

export const operating: Operating = {
  dictation,

  clicked: (name) => (name ? `„${name}“ angeklickt.` : 'Angeklickt.'),
  confirmClick: (name) => `Soll ich ${name ? `auf „${name}“` : 'darauf'} klicken? Sagen Sie Ja oder Nein.`,
  confirmSubmit: (button) => `Soll ich das Formular${button && ` mit „${button}“`} absenden? Sagen Sie Ja oder Nein.`,
  submitted: 'Abgesendet.',
  noForm: 'Ich sehe hier kein Formular.',
  nothingNamed: (name) => `Ich sehe hier nichts, das „${name}“ heißt. Versuchen Sie „Nummern anzeigen“.`,
  whichNumber: (count) => `Davon gibt es ${count}. Welche Nummer?`,
  numbersShown: 'Sagen Sie eine Nummer, um darauf zu klicken.',
  noSuchNumber: (number) => `Die Nummer ${number} gibt es nicht.`,
  nothingToClick: 'Hier ist nichts zum Anklicken zu sehen.',
  problem: (field, message) => `${field}: ${message.replace(/(?<![.!?])$/, '.')}`,
  moreProblems: (count) => `Bitte prüfen Sie noch ${count > 1 ? `${count} weitere Felder` : 'ein weiteres Feld'}.`,
  someField: 'Ein Feld',

  undone: 'Rückgängig gemacht.',
  redone: 'Wiederhergestellt.',
  partlyUndone: 'Einen Teil habe ich so gelassen: Er wurde inzwischen geändert oder ist nicht erreichbar.',
  nothingToUndo: 'Es gibt nichts rückgängig zu machen.',
  nothingToRedo: 'Es gibt nichts wiederherzustellen.',
  stoppedListening: 'Ich höre nicht mehr zu.',
  modes: {
    dictation: 'Das Diktat läuft. Sagen Sie zum Schluss „Diktat beenden“.',
    commands: 'Nur Befehle. Sagen Sie „normaler Modus“, um das zu beenden.',
    mixed: 'Zurück im normalen Modus.',
  },
  noEditor: 'Gehen Sie zuerst in ein Textfeld.',
  notFound: (text) => `Ich finde „${text}“ dort nicht.`,
  nothingToDelete: 'Es gibt nichts zu löschen.',
  selected: (text) => `„${text}“ markiert.`,

  ask,
  optionsAre: (options) => `Sie können sagen: ${options}.`,
  andMore: (count) => `${count} weitere`,
  noOptions: 'Hier gibt es keine Auswahlliste.',
  skip: 'Überspringen',
  submit: 'Absenden',
  guideStopped: 'Beendet. Ihre Eingaben bleiben erhalten.',
  guideDone: 'Das war alles.',
  missing: (fields) => `Es fehlt noch: ${fields}.`,
  onlyOptional: (fields) => `Alle Pflichtfelder sind ausgefüllt. Noch leer: ${fields}.`,
  nothingMissing: 'Es fehlt nichts.',
  nothingFilled: 'Es ist noch nichts ausgefüllt.',
  next: 'Weiter',
  toGoOn: 'Sagen Sie „weiter“, um fortzufahren.',
  toSubmit: 'Sagen Sie „absenden“, wenn Sie so weit sind.',

  help: {
    reply: 'Das können Sie auf dieser Seite sagen.',
    fill: 'Ausfüllen',
    goTo: 'Öffnen und klicken',
    site: 'Auf dieser Website',
    sayClick: (name) => `Klicke auf ${name}`,
    sections: {
      form: {
        title: 'Formulare',
        sentences: [
          'Hilf mir beim Ausfüllen',
          'Nächstes Feld',
          'Was fehlt noch',
          'Meine Angaben vorlesen',
          'Rückgängig',
          'Absenden',
        ],
      },
      page: {
        title: 'Auf der Seite bewegen',
        sentences: ['Nummern anzeigen', 'Nach unten scrollen', 'Scrolle zu …', 'Zurück'],
      },
      text: {
        title: 'Schreiben',
        sentences: ['Diktat starten', 'Streich das', 'Ersetze … durch …', 'Letztes Wort löschen', 'Markiere …'],
      },
      reading: { title: 'Vorlesen und fragen', sentences: ['Seite vorlesen', 'Was ist …', 'Wie kann ich …'] },
      listening: { title: 'Zuhören', sentences: ['Wiederholen', 'Befehlsmodus', 'Zuhören beenden'] },
    },
  },
};
