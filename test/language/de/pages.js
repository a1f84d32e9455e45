import { mountPage } from '../../support/widget.js';

const input = (label, name, attributes = '') => `<p><label>${label} <input name="${name}" ${attributes}></label></p>`;
const check = (label, name) => `<p><label><input type="checkbox" name="${name}"> ${label}</label></p>`;
const select = (label, name, options) =>
  `<p><label>${label} <select name="${name}"><option value="">Bitte wählen</option>${options.map((text) => `<option>${text}</option>`).join('')}</select></label></p>`;
const address = (legend, prefix) =>
  `<fieldset><legend>${legend}</legend>${input('Straße und Hausnummer', `${prefix}1`)}${input('PLZ', `${prefix}2`)}${input('Ort', `${prefix}3`)}</fieldset>`;
const form = (...parts) => `<form>${parts.join('')}<button>Absenden</button></form>`;

export const PAGES = {
  signUp: `<nav><a href="/preise">Preise</a> <a href="/korb">Warenkorb</a> <a href="/wir">Über uns</a></nav>${form(
    input('Vorname', 'vorname'),
    input('Nachname', 'nachname'),
    input('E-Mail-Adresse', 'mail', 'type="email"'),
    input('Geburtsdatum', 'geboren', 'placeholder="TT.MM.JJJJ"'),
    input('Passwort', 'passwort', 'type="password"'),
    check('Ich möchte den Newsletter erhalten', 'post'),
    check('Ich habe die AGB gelesen und akzeptiere sie', 'agb'),
  )}`,
  checkout: form(
    address('Rechnungsadresse', 'r'),
    address('Lieferadresse', 'l'),
    select('Zahlungsart', 'zahlung', ['Kreditkarte', 'Kauf auf Rechnung', 'SEPA-Lastschrift']),
  ),
  address: form(
    input('Straße', 'strasse'),
    input('Hausnummer', 'nr'),
    input('Postleitzahl', 'plz'),
    input('Wohnort', 'ort'),
    select('Land', 'land', ['Deutschland', 'Österreich', 'Schweiz']),
  ),
  journey: form(
    input('Von', 'von'),
    input('Nach', 'nach'),
    input('Hinfahrt', 'hin', 'type="date"'),
    input('Rückfahrt', 'rueck', 'type="date"'),
    input('Erwachsene', 'erw', 'type="number"'),
    input('Kinder', 'kinder', 'type="number"'),
  ),
  contact: form(input('Betreff', 'betreff'), '<label>Ihre Nachricht <textarea name="text"></textarea></label>'),
};

export const mountGerman = (html, lang = 'de-DE') => mountPage(html, { muted: '', lang });
