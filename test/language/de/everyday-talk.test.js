import { describeEverydayTalk } from '../everyday-talk.js';

describeEverydayTalk('de-DE', {
  page: {
    first: 'Vorname',
    last: 'Nachname',
    city: 'Stadt',
    send: 'Absenden',
    prices: 'Preise',
    heading: 'Versand',
    fact: 'Der Versand dauert drei Werktage.',
  },
  fills: ['der Vorname ist Ana', 'die Stadt ist Bonn'],
  guide: 'hilf mir beim Ausfüllen',
  remarks: ['der Vorname ist falsch', 'der Vorname ist verkehrt', 'der Vorname ist korrekt', 'die Stadt ist ungültig'],
  changes: ['ich möchte den Vornamen ändern', 'Stadt ändern', 'Vorname korrigieren'],
  clears: ['Vorname löschen'],
  thinking: ['warte', 'Moment', 'Sekunde', 'Augenblick', 'mal überlegen'],
  skips: ['habe ich nicht'],
  refusals: ['nein, warte', 'natürlich nicht', 'bloß nicht'],
  questions: ['wie lange dauert der Versand', 'wie viele Tage dauert die Lieferung'],
  visits: ['ich möchte die Preise sehen'],
  readBacks: ['lies mir vor, was ich eingegeben habe'],
  redos: ['wiederherstellen'],
});
