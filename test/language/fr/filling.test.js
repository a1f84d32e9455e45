import { expect } from '@open-wc/testing';
import { mountFrench, PAGES } from './pages.js';

const asWritten = (text) => text;
const bare = (text) => text.replace(/[,.?](?=\s|$)/g, '').toLowerCase();

/** Each case is what is said, with " / " between turns, the values then held, and the field that has focus. */
const CASES = {
  signUp: [
    [
      'Je m’appelle Marie Dupont, je suis née le 3 mai 1990 et mon e-mail est marie arobase exemple point fr.',
      { given: 'Marie', family: 'Dupont', born: '1990-05-03', email: 'marie@exemple.fr' },
    ],
    ['Bonjour, moi c’est Jean-Pierre Lefèvre.', { given: 'Jean-Pierre', family: 'Lefèvre' }],
    ['Nom Petit, prénom Hugo.', { given: 'Hugo', family: 'Petit' }],
    [
      'Mon cellulaire, c’est le zéro six trente-neuf quatre-vingt-dix-huit douze trente-quatre.',
      { phone: '0639981234' },
    ],
    ['Je ne veux pas la newsletter, mais j’accepte les conditions.', { terms: 'on' }],
    ['Inscrivez-moi à l’infolettre.', { news: 'on' }],
    ['Coche la newsletter et les CGU. / Décoche la newsletter.', { terms: 'on' }],
    ['Mon prénom c’est Julie, non pardon, Juliette.', { given: 'Juliette' }],
    ['Prénom Luc. / Remplace Luc par Marc.', { given: 'Marc' }],
    ['Je m’appelle Luc Morel. / Efface le prénom.', { family: 'Morel' }],
    ['Prénom Luc. / N’efface pas le prénom.', { given: 'Luc' }],
    ['Euh, c’est Élodie.', { given: 'Élodie' }, 'given'],
    ['Le premier avril 2001.', { born: '2001-04-01' }, 'born'],
    ['Attends une seconde. / Il fait beau aujourd’hui. / Je ne sais pas.', {}, 'given'],
    ['Je suis fatigué. / Ma sœur s’appelle Julie. / Quelles sont les conditions ?', {}],
  ],
  address: [
    ['J’habite au 12 rue de la Paix, 75002 Paris.', { street: '12 Rue de la Paix', postcode: '75002', city: 'Paris' }],
    ['Le pays, c’est l’Allemagne.', { country: 'Allemagne' }],
    ['J’étais à Marseille la semaine dernière. / Mon frère habite à Toulouse.', {}],
  ],
  checkout: [
    ['La ville de facturation est Lille.', { 'bill-city': 'Lille' }],
    ['Je paie par carte bleue.', { payment: 'Carte bancaire' }],
  ],
  train: [
    [
      'Je voudrais aller de Genève à Lyon demain, pour deux adultes et un enfant.',
      { from: 'Genève', to: 'Lyon', out: '2026-03-05', adults: '2', children: '1' },
    ],
    ['Je pars d’Avignon le 5 avril et je reviens le 9.', { from: 'Avignon', out: '2026-04-05', back: '2026-04-09' }],
    ['Je veux partir à Namur.', { to: 'Namur' }],
  ],
  meeting: [
    ['Ça commence à 9 heures.', { start: '09:00' }],
    ['De 14 heures à 15 heures 30.', { start: '14:00', end: '15:30' }],
  ],
  contact: [['Mon nom est Louis Roy.', { name: 'Louis Roy' }]],
};

describe('filling forms in French', () => {
  for (const [name, cases] of Object.entries(CASES)) {
    for (const [said, values, focus] of cases) {
      it(`${name}: ${said}`, async () => {
        for (const style of [asWritten, bare]) {
          const page = mountFrench(PAGES[name]);
          if (focus) page.control(focus).focus();
          await page.say(...said.split(' / ').map(style));
          expect(page.values(), style(said)).to.eql(values);
          page.root.remove();
          await Promise.resolve();
        }
      });
    }
  }
});
