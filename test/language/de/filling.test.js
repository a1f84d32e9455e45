import { expect } from '@open-wc/testing';
import { mountGerman, PAGES } from './pages.js';

/** For each page, what is said turn by turn, and all that the form then holds. */
const CASES = {
  signUp: [
    [
      'Ich heiße Jürgen Müller, bin am 3. Mai 1990 geboren und meine E-Mail ist jm at example punkt de.',
      { vorname: 'Jürgen', nachname: 'Müller', geboren: '03.05.1990', mail: 'jm@example.de' },
    ],
    ['mein name ist petra koch', { vorname: 'Petra', nachname: 'Koch' }],
    ['Bitte Wiesinger als Nachname eintragen.', { nachname: 'Wiesinger' }],
    ['Trag als Vorname Henrike ein.', { vorname: 'Henrike' }],
    ['Ich möchte keinen Newsletter und akzeptiere die AGB.', { agb: 'on' }],
    ['Newsletter ankreuzen', { post: 'on' }],
    ['Newsletter ankreuzen', 'Den Newsletter möchte ich doch nicht.', {}],
    ['Ich stimme den AGB nicht zu.', {}],
    ['Mein Vorname ist Jan.', 'Nein, ich meine Jens.', { vorname: 'Jens' }],
    ['Vorname Jan', 'Den Vornamen auf Jens ändern', { vorname: 'Jens' }],
    ['Ich heiße Jan Roth.', 'Vorname löschen', { nachname: 'Roth' }],
    ['Ich heiße Jan Roth.', 'Lösch bitte den Nachnamen.', { vorname: 'Jan' }],
    ['Vorname Jan', 'Den Vornamen bitte nicht löschen.', { vorname: 'Jan' }],
    ['Das Wetter ist heute wirklich schön.', 'Ich bin total begeistert.', 'Ich bin Lehrerin.', {}],
    ['Ich fahre morgen nach Kleinmachnow.', 'Wie oft kommt der Newsletter?', {}],
  ],
  address: [
    ['Ich wohne in der Hauptstraße 12 in 50667 Köln.', { strasse: 'Hauptstraße', nr: '12', plz: '50667', ort: 'Köln' }],
    [
      'Mariahilfer Straße 20, 1070 Wien, Österreich',
      { strasse: 'Mariahilfer Straße', nr: '20', plz: '1070', ort: 'Wien', land: 'Österreich' },
    ],
    ['Meine Adresse ist Am Alten Markt 3 in Plön.', { strasse: 'Am Alten Markt', nr: '3', ort: 'Plön' }],
    ['Wir waren letztes Jahr in Österreich.', {}],
  ],
  checkout: [
    ['Die Lieferadresse ist Gartenweg 7, 04109 Leipzig.', { l1: 'Gartenweg 7', l2: '04109', l3: 'Leipzig' }],
    [
      'Die Rechnung geht an die Ringstraße 1 in Bonn, die Lieferung an den Lindenweg 9 in Mainz.',
      { r1: 'Ringstraße 1', r3: 'Bonn', l1: 'Lindenweg 9', l3: 'Mainz' },
    ],
    ['Nicht mit Kreditkarte, sondern per Lastschrift.', { zahlung: 'SEPA-Lastschrift' }],
  ],
  journey: [
    [
      'Von Hamburg nach München am 10. April, zwei Erwachsene und ein Kind.',
      { von: 'Hamburg', nach: 'München', hin: '2026-04-10', erw: '2', kinder: '1' },
    ],
    ['hin am dritten mai zurück am neunten mai', { hin: '2026-05-03', rueck: '2026-05-09' }],
    ['Am 3. Mai hin und am 9. Mai zurück.', { hin: '2026-05-03', rueck: '2026-05-09' }],
    ['Nach Bremen, äh nein, nach Kiel.', { nach: 'Kiel' }],
  ],
};

describe('filling a form in German', () => {
  for (const [name, cases] of Object.entries(CASES)) {
    for (const turns of cases) {
      const sentences = turns.slice(0, -1);
      it(sentences.join(' / '), async () => {
        const page = mountGerman(PAGES[name]);
        await page.say(...sentences);
        expect(page.values()).to.deep.equal(turns.at(-1));
      });
    }
  }

  for (const [name, said, values] of [
    ['nachname', 'Äh, Schneider.', { nachname: 'Schneider' }],
    ['post', 'Ja, gerne.', { post: 'on' }],
    ['vorname', 'Keine Ahnung.', {}],
    ['vorname', 'Guten Tag.', {}],
  ]) {
    it(`hears "${said}" in a focused field`, async () => {
      const page = mountGerman(PAGES.signUp);
      page.control(name).focus();
      await page.say(said);
      expect(page.values()).to.deep.equal(values);
    });
  }

  it('takes a Swiss address', async () => {
    const page = mountGerman(PAGES.address, 'de-CH');
    await page.say('Bahnhofstrasse 10, 8001 Zürich');
    expect(page.values()).to.deep.equal({ strasse: 'Bahnhofstrasse', nr: '10', plz: '8001', ort: 'Zürich' });
  });
});
