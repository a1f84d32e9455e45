import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/de/answering.ts';
import { locale } from '../../../src/language/de/index.ts';
import { operating } from '../../../src/language/de/operating.ts';
import { settingNow } from '../../../src/language/locale.ts';
import { matchBuiltIns } from '../../../src/understand/built-ins.ts';
import { onCleanUp } from '../../support/widget.js';
import { mountGerman, PAGES } from './pages.js';

const PRODUCT = `<script type="application/ld+json">${JSON.stringify({
  '@context': 'https://schema.org',
  '@type': 'Product',
  name: 'Teekanne Lina',
  brand: { '@type': 'Brand', name: 'Nordwind' },
  aggregateRating: { '@type': 'AggregateRating', ratingValue: 4, reviewCount: 12 },
  offers: { '@type': 'Offer', price: '24.90', priceCurrency: 'EUR', availability: 'https://schema.org/InStock' },
})}</script>`;

describe('operating a page in German', () => {
  it('follows links, with the verb first or last', async () => {
    const page = mountGerman(PAGES.signUp);
    await page.say('Geh zu den Preisen.', 'Kannst du den Warenkorb öffnen?', operating.help.sayClick('Über uns'));
    expect(page.followed).to.deep.equal(['/preise', '/korb', '/wir']);
  });

  it('clicks nothing that is ruled out', async () => {
    const page = mountGerman(PAGES.signUp);
    await page.say('Nicht auf Preise klicken.', 'Preise nicht anklicken', 'Den Warenkorb nicht öffnen');
    expect(page.followed).to.deep.equal([]);
  });

  it('undoes and redoes', async () => {
    const page = mountGerman(PAGES.signUp);
    await page.say('Vorname Jan', 'Nachname Roth', 'Mach das bitte rückgängig.');
    expect(page.values()).to.deep.equal({ vorname: 'Jan' });
    await page.say('Wiederherstellen');
    expect(page.values()).to.deep.equal({ vorname: 'Jan', nachname: 'Roth' });
  });

  for (const [answer, followed] of [
    ['Ja, bitte.', ['submit']],
    ['Ja, schick es ab.', ['submit']],
    ['Nein, lieber nicht.', []],
    ['Natürlich nicht.', []],
    ['Ja, aber noch nicht.', []],
  ]) {
    it(`asks before a submit, and hears "${answer}"`, async () => {
      const page = mountGerman(PAGES.signUp);
      const { reply } = await page.say('Vorname Jan', 'Schick das Formular ab.');
      expect(reply).to.contain('Sagen Sie Ja oder Nein.');
      expect(page.followed).to.deep.equal([]);
      await page.say(answer);
      expect(page.followed).to.deep.equal(followed);
    });
  }

  it('guides through a form', async () => {
    const page = mountGerman(PAGES.signUp);
    expect((await page.say('Hilf mir beim Ausfüllen')).reply).to.contain('Wie lautet Ihr Vorname?');
    expect((await page.say('Friederike', 'überspringen')).reply).to.contain('Wie lautet Ihre E-Mail-Adresse?');
    expect((await page.say('Stopp')).reply).to.equal(operating.guideStopped);
    expect(page.values()).to.deep.equal({ vorname: 'Friederike' });
  });

  it('writes spoken punctuation, and keeps "Punkt" as a noun', async () => {
    const page = mountGerman(PAGES.contact);
    page.control('text').focus();
    await page.say(
      'Diktat starten',
      'guten Tag Komma das ist ein wichtiger Punkt für mich Punkt neue Zeile rufen Sie mich an Fragezeichen',
      'Ersetze wichtiger durch großer',
      'Diktat beenden',
    );
    expect(page.control('text').value).to.equal('Guten Tag, das ist ein großer Punkt für mich.\nRufen Sie mich an?');
  });

  for (const said of [
    'Mein Passwort lautet Zaunkönig77',
    'Zaunkönig77 als Passwort eintragen',
    'Setze das Kennwort auf Zaunkönig77',
  ]) {
    it(`refuses "${said}" and shows it nowhere`, async () => {
      const page = mountGerman(PAGES.signUp);
      const turn = await page.say(said);
      expect(turn.reply).to.equal(locale.prompts.secretRefused);
      expect(page.values()).to.deep.equal({});
      expect(JSON.stringify([turn, page.events])).not.to.contain('Zaunkönig');
    });
  }

  it('runs a site command with slots, unless it is forbidden', async () => {
    const page = mountGerman('');
    const heard = [];
    onCleanUp(
      page.touchpoint.commands.add({
        name: 'order',
        phrases: ['bestelle {count} Kisten für {day}'],
        slots: { count: 'number', day: 'date' },
        run: ({ slots }) => void heard.push(slots),
      }),
    );
    await page.say('Bestell bitte einundzwanzig Kisten für morgen.', 'Bestelle nicht drei Kisten für morgen.');
    expect(heard).to.deep.equal([{ count: 21, day: '2026-03-05' }]);
  });

  for (const [question, answer] of [
    ['Wie viel kostet die Teekanne?', /^Teekanne Lina kostet 24,90\s€\.$/],
    [answering.topics.price.ask, /24,90/],
    [answering.topics.availability.ask, /ist auf Lager/],
    [answering.topics.brand.ask, /ist von Nordwind/],
    [answering.topics.rating.ask, /4 von 5, bei 12 Bewertungen/],
  ]) {
    it(`answers "${question}" from the page's data`, async () => {
      expect((await mountGerman(PRODUCT).say(question)).reply).to.match(answer);
    });
  }
});

describe('what the German pack suggests', () => {
  const meanings = (text) => [...matchBuiltIns({ text, locale, setting: settingNow('de-DE') }).keys()];
  const quoted = (text) => /„(.+)“/.exec(text)[1];
  const { sections } = operating.help;

  for (const [sentences, builtIns] of [
    [sections.form.sentences, 'guide nextField missing readBack undo submit'],
    [sections.page.sentences, 'showNumbers scrollDown scrollTo back'],
    [sections.text.sentences, 'startDictation undo replace deleteWords select'],
    [sections.reading.sentences, 'readPage question question'],
    [sections.listening.sentences, 'repeat commandMode stopListening'],
    [locale.labels.waysOut, 'skip guideBack repeat guideStop stop stop'],
    [
      [operating.skip, operating.submit, operating.next, locale.labels.stopListening],
      'skip submit nextStep stopListening',
    ],
    [
      [operating.modes.dictation, operating.modes.commands, operating.toGoOn, operating.toSubmit].map(quoted),
      'mixedMode mixedMode nextStep submit',
    ],
    [[answering.offers.pause, answering.offers.resume, answering.offers.stop], 'readPause readResume readStop'],
  ]) {
    it(`is understood: ${sentences.join(', ')}`, () => {
      const wanted = builtIns.split(' ');
      expect(sentences).to.have.length(wanted.length);
      for (const [at, sentence] of sentences.entries())
        expect(meanings(sentence.replaceAll('…', 'Preise')), sentence).to.include(wanted[at]);
    });
  }

  it('fills each field with its example', async () => {
    const examples = Object.values(locale.lexicon.purposes).filter(({ example }) => example);
    const page = mountGerman('<form></form>');
    for (const { names, example } of examples) {
      const [label] = names.split(',');
      page.root.querySelector('form').innerHTML = `<label>${label} <input name="x"></label>`;
      await page.say(locale.prompts.sayField(label, example));
      expect(page.control('x').value, label).not.to.equal('');
    }
  });

  it('ticks and navigates', async () => {
    const page = mountGerman(PAGES.signUp);
    await page.say(locale.prompts.sayTick('Ich möchte den Newsletter erhalten'), locale.prompts.sayGoTo('Über uns'));
    expect(page.values()).to.deep.equal({ post: 'on' });
    expect(page.followed).to.deep.equal(['/wir']);
  });
});
