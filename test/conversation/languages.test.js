import { expect } from '@open-wc/testing';
import { mountPage, onCleanUp } from '../support/widget.js';
import { mountWithSpeech, until } from './speech-rig.js';

const form = (...labels) =>
  `<form>${labels.map((label, at) => `<label>${label} <input name="f${at}"></label>`).join('')}<button>OK</button></form>`;
const mount = (lang, html, attributes) => mountPage(html, { muted: '', lang, ...attributes });
const held = (page) => [...page.root.querySelectorAll('input')].map(({ value }) => value);
const panelOf = ({ touchpoint }) => touchpoint.shadowRoot.querySelector('voice-panel')?.shadowRoot;
const microphoneName = (element) => element.shadowRoot?.querySelector('.microphone')?.ariaLabel;

function setPageLanguage(lang) {
  const before = document.documentElement.lang;
  document.documentElement.lang = lang;
  onCleanUp(() => (document.documentElement.lang = before));
}

async function manual() {
  return (await fetch('/docs/languages.md')).text();
}

async function runSnippet(holding, touchpoint) {
  const snippets = [...(await manual()).matchAll(/```js\n(.*?)```/gs)].map(([, code]) => code);
  const code = snippets.find((snippet) => snippet.includes(holding)).replace('touchpoint.addLanguage', 'return $&');
  return new Function('touchpoint', code)(touchpoint);
}

describe('the manual’s examples', () => {
  it('fill a form whose labels are English, in each language', async () => {
    const rows = [...(await manual()).matchAll(/^\| `(\w\w)` +\| ([^|]{40,}?) +\|$/gm)];
    expect(rows).to.have.length(5);
    for (const [, lang, sentence] of rows) {
      const page = mount(lang, form('First name', 'Last name', 'Email'));
      await page.say(sentence);
      const [given, family, email] = held(page);
      expect(sentence).to.include(` ${given} ${family} `);
      expect(email, lang).to.match(/^\w+@\w+\.\w+$/);
      page.root.remove();
      await Promise.resolve();
    }
  }).timeout(30_000);

  it('read dates and numbers as the region writes them', async () => {
    const rows = [...(await manual()).matchAll(/^\| (`.*`) +\| (\d{4}-\d\d-\d\d) \| +([\d.]+) \| +([\d.]+) \|$/gm)];
    expect(rows).to.have.length(3);
    for (const [, tags, ...values] of rows) {
      for (const lang of tags.match(/[\w-]+/g)) {
        const types = ['date', 'number', 'number'];
        const page = mount(lang, types.map((type) => `<input type="${type}" step="any" aria-label="?">`).join(''));
        for (const [at, said] of ['3/4/2027', '1,250', '1.250'].entries()) {
          page.root.children[at].focus();
          await page.say(said);
        }
        expect(held(page), lang).to.deep.equal(values);
        page.root.remove();
        await Promise.resolve();
      }
    }
  }).timeout(30_000);
});

describe('the language', () => {
  it('names the buttons before first use, each element in its own', async () => {
    const page = mount('es', '<voice-form lang="de"></voice-form><voice-form lang="en"></voice-form>');
    const [german, english] = page.root.children;
    const { firstWords: es } = await import('../../src/language/es/first-words.ts');
    const { firstWords: de } = await import('../../src/language/de/first-words.ts');
    await until(() => microphoneName(page.touchpoint) === es.listen && microphoneName(german) === de.listenToForm);
    expect(microphoneName(english)).to.equal('Fill in by voice');
    expect(page.touchpoint.shadowRoot.querySelector('.shell').lang).to.equal('es');
  });

  for (const [where, change] of Object.entries({
    touchpoint: (page) => (page.touchpoint.lang = 'es-MX'),
    page: () => setPageLanguage('es-MX'),
  })) {
    it(`of the ${where} is taken up by the panel and the microphone at once`, async () => {
      const page = mountWithSpeech({ lang: '' }, form('Ciudad'));
      setPageLanguage('en');
      await page.touchpoint.start();
      change(page);
      await until(() => page.speech.request.lang === 'es-MX' && page.speech.listening);
      await until(() => panelOf(page)?.querySelector('[part=close]').ariaLabel === 'Cerrar');
      const voices = [];
      page.touchpoint.synthesizer = { speak: async (_, { lang }) => voices.push(lang), cancel() {} };
      await page.hear('vivo en Mérida');
      expect([held(page), voices]).to.deep.equal([['Mérida'], ['es-MX']]);
    });
  }

  it('can change between a question and its answer', async () => {
    const page = mount('en', form('City'));
    await page.say('submit');
    page.touchpoint.lang = 'fr';
    await page.say('oui');
    expect(page.followed).to.deep.equal(['submit']);
  });

  it('can change in the middle of the guide', async () => {
    const page = mount('en', form('First name', 'City'));
    await page.say('help me fill this in');
    page.touchpoint.lang = 'es';
    expect((await page.say('Ana')).reply).to.match(/¿.*\?$/);
  });

  it('gives the reply its decimal mark', async () => {
    const page = mount('de', '<label>Betrag <input type="number" step="any"></label>');
    expect([(await page.say('Betrag 1.250,5')).reply, held(page)]).to.deep.equal(['Betrag: 1250,5.', ['1250.5']]);
  });

  for (const [lang, city, first, denials] of [
    ['pt', 'Cidade', 'moro no Porto', ['não apague a cidade', 'não desfaz', 'não clica em ver detalhes']],
    ['es', 'Ciudad', 'vivo en León', ['no borres la ciudad', 'no deshagas', 'no vivo en Madrid']],
  ]) {
    it(`has a "no" that is no correction before a verb: ${lang}`, async () => {
      const page = mount(lang, form(city));
      await page.say(first);
      const before = held(page);
      await page.say(...denials);
      expect(before).not.to.deep.equal(['']);
      expect(held(page)).to.deep.equal(before);
    });
  }

  it('does not empty a dictated text on "não apaga isso"', async () => {
    const page = mount('pt', '<label>Mensagem <textarea></textarea></label>');
    const area = page.root.querySelector('textarea');
    area.focus();
    await page.say('Gostaria de saber o prazo', 'não apaga isso');
    expect(area.value).to.include('saber o prazo');
  });

  it('can be chosen in the panel, where the site offers several', async () => {
    const page = mount('en-GB', form('City'), { languages: 'en, de hi not_a-tag-' });
    await page.say('help');
    const select = panelOf(page).querySelector('select');
    expect([...select.options].map(({ text }) => text)).to.deep.equal(['English', 'Deutsch', 'हिन्दी']);
    expect(select.value).to.equal('en');
    select.value = 'de';
    select.dispatchEvent(new Event('change'));
    await until(() => select.ariaLabel === 'Sprache');
    await page.say('ich wohne in Köln');
    expect([page.touchpoint.lang, held(page)]).to.deep.equal(['de', ['Köln']]);
  });

  it('is that of failures too, while programs get the English', async () => {
    const { problems } = await import('../../src/language/fr/problems.ts');
    const page = mountWithSpeech({ lang: 'fr', muted: '' }, '<label>Quantité <input type="number" max="5"></label>');
    const { reply, results } = await page.say('quantité 9');
    expect(reply).to.equal(`${problems.field['invalid-value']('Quantité')} ${problems.atMost('5')}`);
    expect(results[0].error.message).to.include('at most');
    page.speech.failure = { code: 'microphone-denied', message: 'No.' };
    await page.touchpoint.start();
    expect(page.session.state.problem.message).to.include(problems.listening['microphone-denied']);
    expect(page.details('voice-error')).to.deep.equal([page.speech.failure]);
  });
});

describe('a site’s commands', () => {
  it('have words by language', async () => {
    const page = mount('es-MX', '');
    await runSnippet('translations', page.touchpoint);
    expect((await page.say('¿Dónde está mi pedido?')).reply).to.equal('¿Qué pedido?');
    expect((await page.say('cuarenta y dos')).reply).to.equal('El 42 va en camino.');
    page.touchpoint.lang = 'en';
    expect((await page.say('dónde está mi pedido 42')).status).to.equal('unrecognized');
    expect((await page.say('track my order 7')).reply).to.equal('7 is on its way.');
  });

  it('keep their question open over a change of language', async () => {
    const page = mount('en', '');
    await runSnippet('translations', page.touchpoint);
    await page.say('track my order');
    page.touchpoint.lang = 'es';
    expect((await page.say('cuarenta y dos')).reply).to.equal('El 42 va en camino.');
  });

  it('keep their phrases where a translation has none, whichever way its tag is written', async () => {
    const page = mount('es_MX', '');
    page.touchpoint.commands.add({ name: 'a', phrases: ['horario'], translations: { es_MX: { description: 'Hoy' } } });
    expect((await page.say('horario')).commands).to.have.length(1);
    expect((await page.touchpoint.getContext()).actions[0].description).to.equal('Hoy');
  });

  it('have them in a configuration', async () => {
    const page = mount('de', '');
    const command = { name: 'hi', translations: { de: { phrases: ['servus'] } }, reply: { en: 'Hi.', de: 'Hallo.' } };
    page.touchpoint.textContent = JSON.stringify({ version: 1, commands: [command] });
    page.touchpoint.requestUpdate();
    expect((await page.say('servus')).reply).to.equal('Hallo.');
  });

  it('are checked in each', () => {
    const { commands } = mount('en', '').touchpoint;
    expect(() => commands.add({ name: 'a', translations: { es: { phrases: ['ver {cosa}'] } } })).to.throw('"cosa"');
  });

  it('can load what they need first, and the turn goes on if that fails', async () => {
    const page = mount('fr', form('Ville'));
    const prepared = [];
    page.touchpoint.commands.add({ name: 'a', prepare: (lang) => (prepared.push(lang), Promise.reject('offline')) });
    await page.say('ville Lyon');
    expect([prepared[0], held(page)]).to.deep.equal(['fr', ['Lyon']]);
    expect(page.details('voice-error')).to.deep.equal([{ code: 'command-failed', message: 'offline' }]);
  });
});

describe('a language with no pack', () => {
  for (const [lang, labels, said, values] of [
    ['it', ['Nome', 'Cognome'], 'nome Niccolò cognome De Luca', ['Niccolò', 'De Luca']],
    ['it', ['Nome', 'Città'], 'il nome è Marco e la città è Forlì', ['Marco', 'Forlì']],
    ['nl', ['Voornaam', 'Woonplaats'], 'voornaam Daan en woonplaats Den Haag', ['Daan', 'Den Haag']],
    ['ru', ['Имя', 'Город'], 'имя Алёна, город Нижний Новгород', ['Алёна', 'Нижний Новгород']],
    ['el', ['Όνομα', 'Πόλη'], 'πολη Αθήνα', ['', 'Αθήνα']],
    ['tr', ['İsim', 'Şehir'], 'isim Işıl şehir İzmir', ['Işıl', 'İzmir']],
    ['ar', ['الاسم', 'المدينة'], 'الاسم ليلى حسن والمدينة القاهرة', ['ليلى حسن', 'القاهرة']],
    ['he', ['שם', 'עיר'], 'שם דנה כהן, עיר חיפה', ['דנה כהן', 'חיפה']],
    ['ja', ['名前', '会社'], '名前は田中太郎です。会社は山川商事です。', ['田中太郎', '山川商事']],
    ['zh', ['姓名', '城市'], '姓名是王小明，城市是北京', ['王小明', '北京']],
    ['ko', ['이름', '도시'], '이름 김민수 도시 서울', ['김민수', '서울']],
    ['th', ['ชื่อ', 'เมือง'], 'ชื่อคือสมชาย', ['สมชาย', '']],
  ]) {
    it(`fills by label and value: ${said}`, async () => {
      const page = mount(lang, form(...labels));
      await page.say(said);
      expect(held(page)).to.deep.equal(values);
    });
  }

  for (const [lang, type, said, value] of [
    ['ar', 'text', 'ليلى حسن', 'ليلى حسن'],
    ['ja', 'text', '田中太郎', '田中太郎'],
    ['fa', 'number', '۱۲۵', '125'],
    ['it', 'number', '12,5', '12.5'],
    ['it', 'date', '3 maggio 2027', '2027-05-03'],
    ['ja', 'date', '2027年5月3日', '2027-05-03'],
  ]) {
    it(`fills the focused ${type} field: ${said}`, async () => {
      const page = mount(lang, `<input type="${type}" step="any" aria-label="?">`);
      page.root.firstChild.focus();
      await page.say(said);
      expect(held(page)).to.deep.equal([value]);
    });
  }

  it('leaves the form alone when no label is said', async () => {
    const page = mount('it', form('Nome', 'Città'));
    expect((await page.say('oggi fa proprio caldo')).status).to.equal('unrecognized');
  });
});

describe('a site’s own pack', () => {
  const FORM = `<a href="/p">Prezzi</a>${form('Nome', 'Cognome', 'Email')}<label>Posti <input type="number"></label>`;

  it('fills, navigates, undoes and confirms, until it is taken away', async () => {
    const page = mount('it-IT', FORM);
    const remove = await runSnippet('addLanguage', page.touchpoint);
    onCleanUp(remove);
    await until(() => microphoneName(page.touchpoint) === 'Parla');
    const { reply } = await page.say('mi chiamo Anna Rossi e la mia email è anna chiocciola esempio punto it');
    expect(reply).to.equal('Ho compilato Nome, Cognome e Email.');
    await page.say('posti cento venti tre');
    expect(held(page)).to.deep.equal(['Anna', 'Rossi', 'anna@esempio.it', '123']);
    expect((await page.say('annulla')).reply).to.equal('Annullato.');
    await page.say('vai a prezzi', 'invia il modulo', 'sì');
    expect(page.followed).to.deep.equal(['/p', 'submit']);
    remove();
    expect((await page.say('annulla')).status).to.equal('unrecognized');
  });

  it('adds to a built-in one, and is fetched once, when it is first needed', async () => {
    const page = mount('en', form('City'));
    let fetches = 0;
    onCleanUp(page.touchpoint.addLanguage('es', async () => (fetches++, { commands: { undo: ['ándale atrás'] } })));
    await page.say('city Leeds');
    expect(fetches).to.equal(0);
    page.touchpoint.lang = 'es-MX';
    await page.say('vivo en Puebla', 'ándale atrás');
    expect([held(page), fetches]).to.deep.equal([['Leeds'], 1]);
  });

  for (const [pack, cause] of [
    [[], 'It must be an object'],
    [{ version: 2 }, 'Its version is 2'],
    [{ word: {} }, '"word" is no part of a pack'],
    [{ words: { is: 'è' } }, 'words.is must be a list of strings'],
    [{ fields: { nome: {} } }, 'fields.nome is not known'],
    [{ commands: { undo: ['(annulla'] } }, 'unbalanced brackets'],
    [{ commands: { undo: ['[annulla]'] } }, 'commands.undo'],
    [{ numbers: { due: '2' } }, 'numbers.due must be a number'],
    [() => Promise.reject(new Error('404')), '404'],
  ]) {
    it(`is left out, with the cause: ${cause}`, async () => {
      const page = mount('it', FORM);
      onCleanUp(page.touchpoint.addLanguage('it', pack));
      await page.say('nome Anna', 'cognome Rossi');
      expect(held(page).slice(0, 2)).to.deep.equal(['Anna', 'Rossi']);
      expect(page.details('voice-error').map(({ code }) => code)).to.deep.equal(['invalid-language-pack']);
      expect(page.details('voice-error')[0].message).to.include(cause);
    });
  }
});
