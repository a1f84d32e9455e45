import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { say, speak, useSite } from './support/site.js';

/** `mark` is in the pack alone. `said` fills the form, undoes that, asks to submit, agrees, and follows the link. */
const LANGUAGES = {
  'en-GB': {
    mark: 'call me at',
    labels: ['First name', 'Last name', 'Email', 'Newsletter', 'Pricing'],
    said: [
      "I'm Amara Okafor, my email is amara at example dot com, and tick the newsletter",
      'undo',
      'submit',
      'yes',
      'go to pricing',
    ],
    values: ['Amara', 'Okafor', 'amara@example.com'],
  },
  'es-MX': {
    mark: 'me llamo',
    labels: ['Nombre', 'Apellidos', 'Correo electrónico', 'Boletín', 'Precios'],
    said: [
      'Me llamo Inés Peña Ruiz, mi correo es ines arroba example punto com y quiero el boletín',
      'deshacer',
      'enviar el formulario',
      'sí',
      'ir a precios',
    ],
    values: ['Inés', 'Peña Ruiz', 'ines@example.com'],
  },
  'fr-FR': {
    mark: "je m'appelle",
    labels: ['Prénom', 'Nom', 'Adresse e-mail', 'Newsletter', 'Tarifs'],
    said: [
      "Je m'appelle Zoé Lefèvre, mon e-mail est zoe arobase example point com et je veux la newsletter",
      'annuler',
      'envoie le formulaire',
      'oui',
      'va aux tarifs',
    ],
    values: ['Zoé', 'Lefèvre', 'zoe@example.com'],
  },
  'de-DE': {
    mark: 'ich heiße',
    labels: ['Vorname', 'Name', 'E-Mail-Adresse', 'Newsletter', 'Preise'],
    said: [
      'Ich heiße Jörg Weiß, meine E-Mail ist jw at example punkt com und ich möchte den Newsletter',
      'rückgängig',
      'Formular absenden',
      'ja',
      'Preise öffnen',
    ],
    values: ['Jörg', 'Weiß', 'jw@example.com'],
  },
  'pt-BR': {
    mark: 'me chamo',
    labels: ['Nome', 'Sobrenome', 'E-mail', 'Novidades', 'Preços'],
    said: [
      'Meu nome é João Gonçalves, meu e-mail é joao arroba example ponto com e quero as novidades',
      'desfazer',
      'enviar o formulário',
      'sim',
      'ir para preços',
    ],
    values: ['João', 'Gonçalves', 'joao@example.com'],
  },
  'hi-IN': {
    mark: 'उपनाम',
    labels: ['पहला नाम', 'उपनाम', 'ईमेल', 'न्यूज़लेटर', 'कीमतें'],
    said: [
      'मेरा नाम कविता जोशी है, मेरा email kavita@example.com है और मुझे न्यूज़लेटर चाहिए',
      'undo करो',
      'फ़ॉर्म सबमिट करो',
      'हाँ',
      'कीमतें पर जाओ',
    ],
    values: ['कविता', 'जोशी', 'kavita@example.com'],
  },
};

const body = ([given, family, email, box, link]) => `<a href="#prices">${link}</a>
  <form onsubmit="event.preventDefault(); this.dataset.sent = 1">
    <label>${given} <input></label> <label>${family} <input></label> <label>${email} <input></label>
    <label><input type="checkbox"> ${box}</label> <button>OK</button>
  </form>`;

const held = () =>
  [...document.querySelectorAll('input')].map(({ type, checked, value }) => (type === 'checkbox' ? checked : value));

describe('each language, on the built files', () => {
  let downloaded = '';
  const site = useSite({ onServe: (path, text) => path.startsWith('/dist/') && (downloaded += text) });

  for (const [lang, { labels, said, values }] of Object.entries(LANGUAGES)) {
    it(`${lang}: fills, undoes, submits after a yes, navigates, and loads no other pack`, async () => {
      downloaded = '';
      const page = await site.open(site.fixture(body(labels), { lang }));
      const [sentence, undo, submit, yes, go] = said;
      const idle = () =>
        page.waitForFunction(() =>
          document.querySelector('voice-touchpoint').shadowRoot.querySelector('[part~="idle"]'),
        );
      const holds = async (expected) => {
        await page
          .waitForFunction(`JSON.stringify((${held})()) === ${JSON.stringify(JSON.stringify(expected))}`)
          .catch(() => {});
        assert.deepEqual(await page.evaluate(held), expected);
        await idle();
      };
      await speak(page, sentence);
      await holds([...values, true]);
      await speak(page, undo);
      await holds(['', '', '', false]);
      await speak(page, submit);
      await page.waitForFunction(() => window.fakeRecognition.listening);
      assert.equal(await page.$('[data-sent]'), null);
      await say(page, yes);
      await page.waitForSelector('[data-sent]');
      await idle();
      await speak(page, go);
      await page.waitForFunction(() => location.hash === '#prices');

      const loaded = Object.keys(LANGUAGES).filter((other) => downloaded.toLowerCase().includes(LANGUAGES[other].mark));
      assert.deepEqual(loaded, [lang]);
      assert.deepEqual(page.errors, []);
    });
  }
});
