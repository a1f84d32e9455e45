import type { Prompts } from '../prompts.js';

// A field's name has no known gender, so no sentence puts an article or an adjective before it.
export const prompts: Prompts = {
  filledOne: (field, value) => `${field}: ${value}.`,
  filled: (fields) => `${fields} ausgefüllt.`,
  filledMany: (count) => `${count} Felder ausgefüllt.`,
  cleared: (fields) => `${fields} geleert.`,
  ticked: (field) => `Angekreuzt: ${field}.`,
  unticked: (field) => `Abgewählt: ${field}.`,
  yes: 'Ja',
  no: 'Nein',
  empty: 'Leer',
  goingTo: (destination) => `Ich öffne „${destination}“.`,
  goingBack: 'Ich gehe zurück.',
  goingForward: 'Ich gehe vorwärts.',
  done: 'Erledigt.',
  cancel: 'Abbrechen',
  cancelled: 'Abgebrochen.',
  waiting: 'Einen Moment.',
  failed: 'Das hat nicht geklappt.',

  which: (choices) => `${choices}?`,
  whichOf: (choices, field) => `${field}: ${choices}?`,
  whatValue: (field) => `Was soll ich bei „${field}“ eintragen?`,
  withdrawn: 'Das ist nicht mehr verfügbar. Es wurde nichts ausgeführt.',
  whichValue: (slot) => `Was soll ich für „${slot}“ nehmen?`,
  noSuchField: (field) => `Ich sehe hier kein Feld für ${field}.`,
  noSuchOption: (field, options) => `Für „${field}“ gibt es ${options}.`,
  confirm: (what) => `${what.replace(/[.?]$/, '')}? Sagen Sie Ja oder Nein.`,
  notUnderstood: (suggestion) =>
    `Das habe ich leider nicht verstanden.${suggestion ? ` Sagen Sie zum Beispiel „${suggestion}“.` : ''}`,
  tooLong: (limit) => `Das ist zu lang. Bitte bleiben Sie unter ${limit.toLocaleString('de')} Zeichen.`,
  tooMany: 'Es wartet schon zu viel. Bitte versuchen Sie es gleich noch einmal.',
  secretRefused:
    'Zu Ihrer Sicherheit nehme ich Passwörter, Kartennummern und vertrauliche Angaben nicht per Sprache an. Bitte tippen Sie sie ein.',
  agent: {
    down: 'Ich erreiche den Assistenten der Website gerade nicht.',
    slow: 'Der Assistent der Website braucht zu lange.',
    stopped: 'Das waren zu viele Schritte, deshalb habe ich aufgehört.',
  },

  sayField: (field, example) => `${field} ist ${example}`,
  sayTick: (field) => `${field} ankreuzen`,
  sayGoTo: (destination) => `Gehe zu ${destination}`,

  audioGoesTo: {
    device: 'Ihre Sprache wird auf diesem Gerät erkannt. Die Aufnahme verlässt es nicht.',
    'browser-service':
      'Ihr Browser sendet die Aufnahme möglicherweise an den Sprachdienst seines Herstellers, um sie in Text umzuwandeln.',
    site: 'Die Aufnahme geht an den Sprachdienst, den diese Website gewählt hat, und wird dort in Text umgewandelt.',
  },
};
