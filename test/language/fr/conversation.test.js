import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/fr/answering.ts';
import { locale } from '../../../src/language/fr/index.ts';
import { operating } from '../../../src/language/fr/operating.ts';
import { settingNow } from '../../../src/language/locale.ts';
import { matchBuiltIns } from '../../../src/understand/built-ins.ts';
import { mountFrench, PAGES } from './pages.js';

const { labels, lexicon, prompts } = locale;
const spaced = (text) => text.replaceAll('\u00a0', ' ');
const data = (json) => `<script type="application/ld+json">${JSON.stringify(json)}</script>`;

describe('operating a page in French', () => {
  for (const [said, href] of [
    ['Va sur la page des tarifs', '/tarifs'],
    ['Retourne à l’accueil s’il te plaît', '/'],
    ['Pouvez-vous ouvrir la page contact ?', '/contact'],
    ['Clique sur le lien Tarifs', '/tarifs'],
  ]) {
    it(`navigates: ${said}`, async () => {
      const page = mountFrench(PAGES.links + PAGES.address);
      await page.say(said);
      expect([page.followed, page.values()]).to.eql([[href], {}]);
    });
  }

  it('undoes and redoes', async () => {
    const page = mountFrench(PAGES.signUp);
    await page.say('prénom Luc', 'nom Morel', 'annule ça');
    expect(page.values()).to.eql({ given: 'Luc' });
    await page.say('rétablis');
    expect(page.values()).to.eql({ given: 'Luc', family: 'Morel' });
  });

  for (const [answer, followed] of [
    ['Oui, vas-y.', ['submit']],
    ['Oui, envoyez', ['submit']],
    ['Non merci', []],
    ['annuler', []],
    ['oui mais attends', []],
  ]) {
    it(`asks before it submits: ${answer}`, async () => {
      const page = mountFrench(PAGES.signUp);
      expect((await page.say('prénom Luc', 'envoie le formulaire')).reply).to.include('Dites oui ou non.');
      expect(page.followed).to.eql([]);
      await page.say(answer);
      expect([page.followed, page.values()]).to.eql([followed, { given: 'Luc' }]);
    });
  }

  it('guides through a form', async () => {
    const page = mountFrench(PAGES.signUp);
    expect(spaced((await page.say('aide-moi à remplir le formulaire')).reply)).to.equal('Votre nom ?');
    await page.say('Tremblay', 'c’est Léa', 'passer', 'je n’en ai pas', 'le 3 mai 1990', 'non', 'oui');
    expect(page.values()).to.eql({ family: 'Tremblay', given: 'Léa', born: '1990-05-03', terms: 'on' });
  });

  for (const [said, written] of [
    [['bonjour virgule comment allez-vous point d’interrogation'], 'Bonjour, comment allez-vous ?'],
    [['colis bien reçu point à la ligne merci'], 'Colis bien reçu.\nMerci'],
    [['c’est un point important de mon point de vue point'], 'C’est un point important de mon point de vue.'],
    [['il dit deux points ouvrez les guillemets non fermez les guillemets'], 'Il dit : « non »'],
    [['je passe lundi matin', 'remplace lundi par mardi', 'efface le dernier mot'], 'Je passe mardi'],
  ]) {
    it(`takes dictation: ${said.join(' / ')}`, async () => {
      const page = mountFrench(PAGES.contact);
      page.control('message').focus();
      await page.say(...said);
      expect(spaced(page.control('message').value)).to.equal(written);
    });
  }

  for (const said of ['mon mot de passe, c’est tournesol', 'mets tournesol comme mot de passe']) {
    it(`refuses a password, and shows it nowhere: ${said}`, async () => {
      const page = mountFrench(PAGES.login);
      const turn = await page.say(said);
      const panel = page.touchpoint.shadowRoot.querySelector('voice-panel')?.shadowRoot.textContent;
      expect([turn.reply, page.values()]).to.eql([prompts.secretRefused, {}]);
      expect(JSON.stringify([turn, page.events, panel])).not.to.include('tournesol');
    });
  }

  it('runs a site’s command with a slot, unless it is forbidden', async () => {
    const page = mountFrench('');
    const added = [];
    page.touchpoint.commands.add({
      name: 'add',
      phrases: ['ajoute {count} croissants'],
      slots: { count: 'number' },
      run: ({ slots }) => void added.push(slots.count),
    });
    await page.say('ajoute vingt et un croissants', 'n’ajoute pas deux croissants');
    await page.say('peux-tu ajouter trois croissants s’il te plaît');
    expect(added).to.eql([21, 3]);
  });
});

describe('what the French pack suggests', () => {
  const builtInsOf = (text) => [...matchBuiltIns({ text, locale, setting: settingNow('fr') }).keys()];

  it('is a command, in the help and in replies', () => {
    const help = Object.values(operating.help.sections).flatMap(({ sentences }) => sentences);
    const quoted = [...Object.values(operating.modes), operating.toGoOn, operating.toSubmit, operating.nothingNamed('')]
      .map((text) => /.*«(.+)»/.exec(text)?.[1])
      .filter(Boolean);
    const { skip, submit, next } = operating;
    const offers = [skip, submit, next, labels.stopListening, ...labels.waysOut, ...Object.values(answering.offers)];
    for (const text of [...help, ...quoted, ...offers])
      expect(builtInsOf(text.replaceAll('…', 'le prix')), text).not.to.eql([]);
  });

  it('fills each field that has an example', async () => {
    for (const { names, example } of Object.values(lexicon.purposes).filter((words) => words.example)) {
      const [name] = names.split(',');
      const page = mountFrench(`<form><label>${name} <input name="a"></label></form>`);
      await page.say(prompts.sayField(name, example));
      expect(page.values(), name).to.have.key('a');
      page.root.remove();
      await Promise.resolve();
    }
  });

  it('ticks, goes and clicks', async () => {
    const page = mountFrench(PAGES.links + PAGES.signUp);
    await page.say(prompts.sayTick('Je souhaite recevoir la newsletter'));
    await page.say(prompts.sayGoTo('Tarifs'), operating.help.sayClick('Accueil'));
    expect([page.values(), page.followed]).to.eql([{ news: 'on' }, ['/tarifs', '/']]);
  });

  it('is answered from the page’s data', async () => {
    const page = mountFrench(
      data({
        '@type': ['Product', 'Recipe', 'Bakery'],
        name: 'Tarte fine',
        offers: { price: 24.5, priceCurrency: 'EUR', availability: 'InStock' },
        openingHours: 'Mo-Fr 09:00-18:00',
        author: 'Camille Martin',
        datePublished: '2025-06-02',
        telephone: '01 99 00 12 34',
        email: 'tarte@exemple.fr',
        address: '3 rue Neuve',
        recipeIngredient: ['pommes', 'beurre'],
        recipeInstructions: ['Couper', 'Cuire'],
        totalTime: 'PT45M',
        aggregateRating: { ratingValue: 4.5 },
        brand: 'Lumina',
      }),
    );
    const answers = {
      price: 'coûte 24,50',
      availability: 'en stock',
      hours: 'du lundi au vendredi',
      author: 'Camille Martin',
      published: 'le 2 juin 2025',
      phone: '01 99 00 12 34',
      email: 'tarte@exemple.fr',
      address: '3 rue Neuve',
      ingredients: 'pommes et beurre',
      steps: 'Étape 2',
      totalTime: '45',
      rating: '4,5 sur 5',
      brand: 'Lumina',
    };
    for (const [topic, { ask }] of Object.entries(answering.topics))
      if (ask) expect((await page.say(ask)).reply, ask).to.include(answers[topic]);
    expect((await page.say('c’est combien la tarte ?')).reply).to.include(answers.price);
  });
});
