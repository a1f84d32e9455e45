import { mountPage } from '../../support/widget.js';

const input = (label, name, type = 'text') => `<p><label>${label} <input name="${name}" type="${type}"></label></p>`;
const select = (label, name, options) =>
  `<p><label>${label} <select name="${name}"><option></option>${options.map((text) => `<option>${text}</option>`).join('')}</select></label></p>`;
const form = (...parts) => `<form>${parts.join('')}<button>Continuer</button></form>`;
const address = (prefix) =>
  input('Adresse', `${prefix}street`) + input('Code postal', `${prefix}postcode`) + input('Ville', `${prefix}city`);

export const PAGES = {
  signUp: form(
    input('Nom', 'family'),
    input('Prénom', 'given'),
    input('Adresse e-mail', 'email'),
    input('Téléphone portable', 'phone'),
    input('Date de naissance', 'born', 'date'),
    input('Je souhaite recevoir la newsletter', 'news', 'checkbox'),
    input('J’accepte les conditions générales', 'terms', 'checkbox'),
  ),
  address: form(address(''), select('Pays', 'country', ['France', 'Belgique', 'Suisse', 'Allemagne'])),
  checkout: form(
    `<fieldset><legend>Livraison</legend>${address('')}</fieldset>`,
    `<fieldset><legend>Facturation</legend>${address('bill-')}</fieldset>`,
    select('Moyen de paiement', 'payment', ['Carte bancaire', 'Virement']),
  ),
  train: form(
    input('Départ', 'from'),
    input('Arrivée', 'to'),
    input('Aller', 'out', 'date'),
    input('Retour', 'back', 'date'),
    input('Adultes', 'adults', 'number'),
    input('Enfants', 'children', 'number'),
  ),
  meeting: form(input('Heure de début', 'start', 'time'), input('Heure de fin', 'end', 'time')),
  contact: form(input('Votre nom', 'name'), '<label>Votre message <textarea name="message"></textarea></label>'),
  login: form(input('Identifiant', 'user'), input('Mot de passe', 'password', 'password')),
  links: '<nav><a href="/">Accueil</a> <a href="/tarifs">Tarifs</a> <a href="/contact">Nous contacter</a></nav>',
};

export const mountFrench = (html) => mountPage(html, { muted: '', lang: 'fr-FR' });
