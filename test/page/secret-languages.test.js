import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, names } from './setup.js';

const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'hi'];
/** A column for each language; `;` parts its labels. */
const SECRET = {
  card: 'Credit card|Tarjeta de crédito;Tarjeta de débito *|Carte bancaire;Carte de crédit|Kreditkarte|Cartão de crédito|क्रेडिट कार्ड;डेबिट कार्ड',
  'card number': 'Card no.|N.º de tarjeta|N° de carte|Kartennr.|Nº do cartão|कार्ड का नंबर',
  'card code': 'Card code|Código de la tarjeta|Code de la carte|Kartenprüfwert|Código do cartão|कार्ड कोड;सी.वी.वी.',
  PIN: 'PIN|Número secreto|Code PIN|PIN-Code;Pinnummer|Código PIN|एटीएम पिन कोड',
  'sent code':
    'SMS code|Código SMS;Código recibido|Code reçu par SMS|SMS-Code;Code aus der SMS|Código enviado por SMS|ओ.टी.पी.;एसएमएस कोड',
  'access code': "Access code|Código de acceso|Code d'accès|Zugangscode|Chave de acesso|एक्सेस कोड",
  'recovery code':
    'Recovery code|Código de recuperación|Code de secours|Wiederherstellungscode|Código de recuperação|रिकवरी कोड',
  answer:
    'Security answer|Respuesta de seguridad;Respuesta secreta|Réponse secrète|Sicherheitsantwort|Resposta secreta|सुरक्षा उत्तर',
  account: 'Bank account|CLABE|Compte bancaire|Bankkonto|Conta bancária|बैंक खाता',
  identity: 'National ID;Passport|NIE;Pasaporte|N° de sécu;Passeport|Führerscheinnummer|Número do RG|आधार;पासपोर्ट',
  key: 'API key|Clave API|Clé API|API-Schlüssel|Chave privada|गुप्त कुंजी',
};
const ORDINARY = {
  holder:
    'Name on card|Titular de la tarjeta de crédito|Nom sur la carte bancaire|Name auf der Kreditkarte|Nome no cartão de crédito|क्रेडिट कार्ड पर नाम;बैंक खाता धारक',
  'where to send':
    'Mobile number for OTP|Teléfono para el código SMS|Portable pour le code SMS|Handynummer für den SMS-Code|Celular para o código SMS|ओटीपी के लिए मोबाइल नंबर',
  postcode: 'PIN code;Pincode;Sender PIN code|Código postal|Code postal|Postleitzahl|Código postal|पिन कोड;PIN code',
  other:
    'Promo code|Código promocional;Respuesta|Carte;Code promo;Réponse|Gutscheincode;Antwort|Código do cupom;Resposta|आधार मूल्य;उत्तर',
};

const inputs = (labels) => labels.map((label) => `<p><label>${label} <input></label></p>`).join('');

describe('secret fields in each language', () => {
  cleanUpAfterEach();

  for (const table of [SECRET, ORDINARY]) {
    for (const [kind, row] of Object.entries(table)) {
      row.split('|').forEach((cell, at) => {
        it(`${table === SECRET ? 'withholds' : 'lists'} ${kind}: ${cell}`, () => {
          const labels = cell.split(';');
          draw(`<div lang="${LANGUAGES[at]}">${inputs(labels)}</div>`);
          expect(names()).to.eql(table === SECRET ? [] : labels);
        });
      });
    }
  }

  it('lists a choice that is named after a card', () => {
    draw(`<label>Tarjeta de crédito <select><option>Visa<option>Amex</select></label>
      <label><input type="radio" name="pay"> Tarjeta de crédito</label>`);
    expect(names()).to.have.length(2);
  });

  it("withholds a card's bare number, and lists a house's", () => {
    draw(`<fieldset><legend>Tarjeta</legend>${inputs(['Número'])}</fieldset>
      <fieldset><legend>Adresse</legend>${inputs(['Nummer'])}</fieldset>`);
    expect(names()).to.eql(['Nummer']);
  });
});
