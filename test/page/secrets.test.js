import { expect } from '@open-wc/testing';
import { findSecretWord } from '../../src/page/secret-words.ts';
import { cleanUpAfterEach, draw, fields, names, newPage, pause } from './setup.js';

const labelled = (label, attributes = '') => `<label>${label} <input ${attributes}></label>`;
const boxes = (...sizes) => `<div>${sizes.map((size) => `<input maxlength="${size}">`).join('')}</div>`;

const SECRET = [
  '<input type="password">',
  ...['cc-number', 'cc-csc', 'one-time-code', 'current-password', 'new-password'].map(
    (token) => `<input autocomplete="${token}">`,
  ),
  ...['userPwd', 'card_number', 'cvv', 'ssn1', 'otp'].map((name) => `<input name="${name}">`),
  '<input placeholder="IBAN">',
  '<input style="-webkit-text-security:disc">',
  '<input aria-label="Word"><button>Hide</button>',
  labelled('Email verification code'),
  labelled('Recovery code', 'type="email"'),
  labelled('PIN code', 'maxlength="4"'),
  `<fieldset><legend>Credit card</legend>${labelled('Number')}</fieldset>`,
  boxes(1, 1, 1, 1, 1, 1),
  boxes(4, 4, 4, 4),
  `Sort code ${boxes(2, 2, 2)}`,
];

const PUBLIC = [
  labelled('Forgot your password?', 'type="email"'),
  labelled('Recovery email', 'type="email"'),
  ...['PIN code', 'Promo code', 'Name on card', 'Account name', 'Confirmation email', 'Mobile number for OTP'].map(
    (label) => labelled(label),
  ),
  labelled('Email', 'name="forgot_password_email"'),
  labelled('Town', 'autocomplete="new-password" name="city"'),
  labelled('Nickname', 'autocomplete="new-password"'),
  labelled('Show password', 'type="checkbox"'),
  '<label>Send the security code by <select><option>Text</select></label>',
  '<input name="passengers">',
];

describe('secret fields', () => {
  cleanUpAfterEach();

  for (const [markups, count] of [
    [SECRET, 0],
    [PUBLIC, 1],
  ]) {
    for (const markup of markups) {
      it(`${count ? 'lists' : 'withholds'} ${markup}`, () => {
        draw(markup);
        expect(fields()).to.have.length(count);
      });
    }
  }

  it('does not take a split phone number, or the field after a code, for a secret', () => {
    draw(`Phone ${boxes(3, 3, 4)}<p>${labelled('CVV', 'maxlength="4"')}<input name="zip" maxlength="5"></p>`);
    expect(fields()).to.have.length(4);
  });

  it('remembers a password that is revealed, even between scans', async () => {
    const box = draw('<input type="password" name="a">');
    newPage().watch(() => {});
    fields();
    box.insertAdjacentHTML('beforeend', '<input type="password" name="b">');
    for (const input of box.children) input.type = 'text';
    await pause(0);
    expect(names()).to.eql([]);
  });

  it('tells the guard what they are called, and which has focus', () => {
    const box = draw(`${labelled('Memorable word', 'type="password"')}${labelled('PIN', 'data-voice-allow value="1"')}
      <input type="password" hidden><p data-voice-private><input id="p"></p>`);
    const [pin] = fields();
    expect(pin).to.include({ name: 'PIN', secret: true, value: '' });
    box.querySelector('input').focus();
    expect(newPage().secretFields()).to.eql([
      { names: ['Memorable word'], focused: true },
      { names: ['PIN'], focused: false, allowedId: pin.id },
    ]);
    box.querySelector('#p').focus();
    expect(newPage().secretFields().at(-1)).to.eql({ names: [], focused: true });
  });
});

describe('findSecretWord', () => {
  const FOUND = [
    'my [password] is',
    'the [pin] is 1',
    'my [PIN code] is 4321',
    '[credit card number] 4',
    '[one-time code]',
    '[C V V] 123',
    '[routing number]',
    'mi [contraseña] es',
    'el [número de tarjeta]',
    'écris mon [mot de passe]',
    'mein [Passwort] ist',
    'Kredit[kartennummer]',
    'minha [senha] é',
    '[código de segurança]',
    'मेरा [पासवर्ड] है',
    '[कार्ड नंबर]',
  ];
  for (const marked of FOUND) {
    it(`finds ${marked}`, () => {
      expect(findSecretWord(marked.replace(/[[\]]/g, ''))).to.eql({
        start: marked.indexOf('['),
        end: marked.indexOf(']') - 1,
      });
    });
  }

  for (const text of [
    'my pin code is 560001',
    'pincode',
    'पिन कोड',
    'promo code',
    'name on card',
    'pay by credit card',
    'shipping',
    'palabra clave',
    'passwordless',
    'Taliban',
  ]) {
    it(`finds none in ${text}`, () => expect(findSecretWord(text)).to.equal(undefined));
  }
});
