import { expect } from '@open-wc/testing';
import { Language } from '../../../src/journeys/language.ts';
import { retail } from '../../../src/retail.ts';
import { travel } from '../../../src/travel.ts';
import { mountPage, onCleanUp } from '../../support/widget.js';
import { brief as briefTrip } from '../travel/cases.js';
import { brief as briefItem, SHOPS } from './retail-cases.js';
import { TRIPS } from './travel-cases.js';

const JOURNEYS = {
  shop: {
    cases: SHOPS,
    brief: briefItem,
    add: (touchpoint, { catalog }, handle) => retail(touchpoint, { catalog, onSearch: handle, onOrder: handle }),
    ask({ item, action, confirmation }) {
      if (action) return confirmation === 'UNKNOWN' ? 'ORDER_CANCEL_CONFIRMATION_REQUIRED' : undefined;
      return item.description ? (item.quantity ? undefined : 'ITEM_QUANTITY_REQUIRED') : 'ITEM_NOT_SPECIFIED';
    },
  },
  travel: {
    cases: TRIPS,
    brief: (request) => briefTrip(request) ?? '-',
    add: (touchpoint, { stations }, onSearch) => travel(touchpoint, { stations, onSearch }),
    ask: ({ source, destination }) => (source ? (destination ? undefined : 'NEED_DESTINATION') : 'NEED_SOURCE'),
  },
};

function open({ add, brief, cases }, lang, ask) {
  const given = cases[lang] ?? {};
  const labels = (given.fields ?? []).map((label, at) => `<label>${label} <input name="f${at}"></label>`);
  const page = mountPage(`<form>${labels.join('')}</form>`, { muted: '', lang });
  // "Back" would leave the test's page.
  page.root.addEventListener(
    'voice-command',
    (event) => event.detail.classification === 'navigation' && event.preventDefault(),
  );
  let last;
  const journey = add(page.touchpoint, given, (request) => ((last = request), ask?.(request)));
  onCleanUp(() => journey.remove());
  /** The request of the last sentence, in one line. */
  async function hear(sentences) {
    for (const sentence of sentences.split(';')) {
      last = undefined;
      await page.say(sentence.trim());
    }
    return brief(last);
  }
  const reply = async (sentence) => (await page.say(sentence)).reply.replaceAll('\u00a0', ' ');
  return { ...page, journey, hear, reply };
}

for (const [name, kind] of Object.entries(JOURNEYS)) {
  for (const [lang, { table, others, filling, dialogue }] of Object.entries(kind.cases)) {
    describe(`the ${name} journey in ${lang}`, function () {
      this.timeout(30_000);

      it('reads requests, from the first turn on', async () => {
        const { hear, journey } = open(kind, lang);
        const wrong = [];
        for (const [sentences, wanted] of table) {
          journey.context.clear();
          const read = await hear(sentences);
          if (read !== wanted) wrong.push(`${sentences} = ${read}`);
        }
        expect(wrong).to.eql([]);
      });

      it('leaves forms, commands, refusals and small talk alone', async () => {
        const { hear, values } = open(kind, lang);
        await hear(table[0][0]);
        expect(await hear(filling)).to.equal('-');
        for (const value of Object.values(values())) expect(filling).to.contain(value || 'a value');
        const taken = [];
        for (const sentence of others.split(';')) if ((await hear(sentence)) !== '-') taken.push(sentence);
        expect(taken).to.eql([]);
      });

      it('asks, and takes the answers', async () => {
        const { reply } = open(kind, lang, kind.ask);
        for (const [sentence, wanted] of dialogue) expect(await reply(sentence), sentence).to.equal(wanted);
      });
    });
  }
}

describe('the language of a journey', function () {
  this.timeout(30_000);
  const { shop, travel: trips } = JOURNEYS;

  it('can change between a search and its refinement', async () => {
    const { hear, touchpoint } = open(trips, 'en-US');
    await hear('trains from Madrid to Paris');
    touchpoint.lang = 'fr';
    expect(await hear('plutôt dimanche')).to.equal('TRAIN, Madrid>Paris, 03-08');
    expect(await touchpoint.commands.describe()).to.contain('Chercher un bus');
    touchpoint.lang = 'en';
    expect(await hear('cheapest first')).to.equal('TRAIN, Madrid>Paris, 03-08, PRICE ASCENDING');
  });

  it('can change while a question is open', async () => {
    const { reply, touchpoint } = open(shop, 'en-US', shop.ask);
    expect(await reply('add tofu to my cart')).to.equal('How many should I add?');
    touchpoint.lang = 'es';
    expect(await reply('dos paquetes')).to.equal('He añadido tofu al carrito.');
  });

  it('holds for start(), and for words that were typed before it had loaded', async () => {
    const { journey, hear } = open(shop, 'de-DE');
    journey.context.set('Butter unter 3 Euro');
    expect((await journey.start()).reply).to.equal('Was suchen Sie?');
    expect(await hear('nur bio')).to.equal('bio butter, ..3EUR');
  });

  it('takes the decimal mark and the currency from the region', async () => {
    expect(await open(shop, 'es-MX').hear('televisores de menos de $4,500.50')).to.equal('televisores, ..4500.5MXN');
  });

  it('is English where there are no words', async () => {
    expect(await open(shop, 'it').reply('search for onions')).to.equal('Here is what I found for onions.');
  });

  it('downloads nothing for English, tries a failed download again, and keeps to the last choice', async () => {
    const loads = [];
    const es = () => new Promise((resolve, reject) => loads.push({ resolve, reject }));
    const language = new Language({ terms: 'en' }, { es }, (words) => words);
    await language.choose('en-GB');
    expect(loads).to.eql([]);
    const failed = language.choose('es').catch(({ message }) => message);
    loads[0].reject(new Error('Offline'));
    expect([await failed, language.words.terms]).to.eql(['Offline', 'en']);
    const overtaken = language.choose('es');
    await language.choose('en');
    loads[1].resolve({ words: { terms: 'es' } });
    await overtaken;
    expect(language.words.terms).to.equal('en');
  });
});
