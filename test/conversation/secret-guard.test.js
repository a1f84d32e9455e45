import { expect } from '@open-wc/testing';
import { mayBeSecret, screenSpeech } from '../../src/conversation/secret-guard.ts';
import { loadLocale, settingNow } from '../../src/language/locale.ts';

const LANGUAGES = ['en', 'es', 'fr', 'de', 'pt', 'hi'];
const PASSWORD = [{ names: ['Password'], focused: false }];

/** A column for each language; `;` parts its sentences. These are secret on a page in any of the languages. */
const SECRET = {
  password: [
    "my password is girasol;my password's girasol",
    'mi contraseña es girasol;la contra es girasol',
    "mon mdp est girasol;mon code d'accès est girasol;mon mot de passe c'est girasol",
    'mein Passwort ist girasol;mein Kennwort lautet girasol',
    'minha senha é girasol;minha chave de acesso é girasol',
    'मेरा पास वर्ड girasol है;मेरा पासवर्ड घर है;mera password girasol hai',
  ],
  PIN: [
    'my pin is four eight two seven;my pin code is four eight two seven',
    'mi número secreto es 4827',
    'mon code de carte bleue est 4827',
    'meine Pinnummer ist 4827;mein PIN-Code ist vier acht zwei sieben;mein PIN-Code ist 482715',
    'meu pin é quatro oito dois sete',
    'मेरा एटीएम पिन कोड 4827 है;मेरा पिन कोड चार आठ दो सात है',
  ],
  code: [
    'the digits on the back are 482',
    'los tres números de atrás son 482',
    'les trois chiffres au dos sont 482',
    'meine TAN ist 482715;die Ziffern auf der Rückseite sind 482',
    'os três números de trás são 482',
    'मेरा ओ टी पी 482715 है;मेरा सी वी वी 482 है',
  ],
  card: [
    'my card is four eight two seven one one',
    'mi tarjeta de crédito es 4827 1111',
    'ma carte bleue est 4827 1111;mon rib est 30004 48271',
    'meine Kreditkarte ist 4827 1111 1111',
    'meu cartão de crédito é 4827 1111',
    'मेरा क्रेडिट कार्ड 4827 1111 है',
  ],
  identity: [
    'my social is 987 65 4321',
    'mi NIE es X4827155L',
    'mon numéro de sécu est 1 85 05 78',
    'meine Steuer-ID ist 48 271 555',
    'meu RG é 48.271.555-3',
    'मेरा आधार 4827 1555 3333 है',
  ],
  'value first': [
    'girasol is my password',
    'girasol es mi contraseña',
    'girasol est mon mot de passe',
    'girasol ist mein neues Passwort',
    'girasol é a minha senha;Girasol77 é a senha',
    'girasol को पासवर्ड बनाओ',
  ],
  qualified: [
    'my password for this site is girasol;I forgot my password but the new password is girasol',
    'mi contraseña nueva va a ser girasol',
    'mon mot de passe actuel est girasol',
    'das Passwort für mein Konto ist girasol',
    'a senha do banco vai ser girasol',
    'मेरा नया पासवर्ड blue girasol है',
  ],
  'with a negation': [
    "my password is not house it's garden",
    'mi contraseña es no me olvides;mi contraseña no es casa sino girasol',
    "mon mot de passe n'est pas maison c'est girasol",
    'mein Passwort ist nicht Haus sondern girasol',
    'minha senha não é girasol é tulipa',
  ],
};

const ORDINARY = {
  en: 'I forgot my password;pay by credit card;my pin code is 560001;my pin code is five six zero zero zero one;I forgot my password and the page is broken;my password is not accepted;the prime rib is 250 grams;send it to RG12 3AB',
  es: 'olvidé mi contraseña;pagar con tarjeta de crédito;tarjeta de crédito;estoy en contra;mi contraseña no es válida',
  fr: "j'ai oublié mon mot de passe;payer par carte bancaire;carte bancaire;je voudrais voir la carte;la carte est très bonne;mon code postal est 75011",
  de: 'ich habe mein Passwort vergessen;mit Kreditkarte bezahlen;Kreditkarte;mein Passwort geht nicht',
  pt: 'esqueci a minha senha;pagar com cartão de crédito;cartão de crédito;minha senha não é aceita',
  hi: 'मैं अपना पासवर्ड भूल गया;मेरा पिन कोड 560001 है;क्रेडिट कार्ड से भुगतान;क्रेडिट कार्ड;कीमत के आधार पर;मुझे पासवर्ड बदलना है',
};

async function screen(text, lang, secrets = []) {
  return screenSpeech(text, secrets, await loadLocale(lang), settingNow(lang));
}

describe('secret speech in each language', () => {
  for (const [kind, row] of Object.entries(SECRET)) {
    for (const text of row.flatMap((cell) => cell.split(';'))) {
      it(`knows ${kind}: ${text}`, async () => {
        const missed = [];
        for (const lang of LANGUAGES) {
          const isMasked = mayBeSecret(text, [], await loadLocale(lang), settingNow(lang));
          if (!isMasked || !(await screen(text, lang)) || !(await screen(text, lang, PASSWORD))) missed.push(lang);
        }
        expect(missed).to.eql([]);
      });
    }
  }

  for (const [lang, list] of Object.entries(ORDINARY)) {
    for (const text of list.split(';')) {
      it(`lets pass: ${text}`, async () => expect(await screen(text, lang)).to.equal(undefined));
    }
  }

  for (const [lang, text] of [
    ['hi', 'मेरा पासवर्ड'],
    ['hi', 'मेरा नया पासवर्ड'],
    ['es', 'my password is'],
    ['es', 'mi contraseña nueva va a ser'],
  ]) {
    it(`waits for the rest of "${text}" in ${lang}`, async () =>
      expect(await screen(text, lang)).to.include({ unfinished: true }));
  }

  it('writes only the value to a field that allows it', async () => {
    const allowed = [{ names: ['Contraseña', 'Senha'], focused: false, allowedId: 'a' }];
    expect((await screen('mi contraseña nueva va a ser girasol', 'es', allowed)).entry.value).to.equal('girasol');
    expect((await screen('minha senha não é girasol é tulipa', 'pt', allowed)).entry).to.equal(undefined);
  });
});
