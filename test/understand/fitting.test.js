import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';
import { fills } from './cases.js';

describe('a value is fitted to the form', () => {
  fills([
    ['split', 'I was born on March 3rd 1990', { month: '2', day: '3', year: '1990' }],
    ['split', 'My birthday is the fifth of July', { month: '6', day: '5' }],
    [
      'split',
      'Phone is five five five oh one oh double four seven seven',
      { area: '555', prefix: '010', line: '4477' },
    ],
    ['split', 'Start date April 2nd', { start: '02/04/2026' }],
    [
      'split',
      'I live at 12 Elm Street, apartment 3, in Dayton Ohio 45402',
      { address: '12 Elm Street, Apartment 3, Dayton, Ohio 45402' },
    ],
    ['split', 'First name Amara and last name Okafor', { name: 'Amara Okafor' }],
    ['split', ["I'm Amara Okafor", 'Change my last name to Obi'], { name: 'Amara Obi' }],
    ['details', 'Amount twenty four dollars fifty, discount fifteen percent', { amount: '24.5', discount: '15' }],
    ['details', 'Temperature minus two and a half', { temperature: '-2.5' }],
    ['details', 'It lasts an hour and a half', { minutes: '90' }],
    ['details', 'Mobile 5550104477', { mobile: '555-010-4477' }],
    ['details', 'Postcode k one a zero b one', { postcode: 'K1A 0B1' }],
    ['details', 'Reminder is tomorrow at 3 pm', { reminder: '2026-03-05T15:00' }],
    ['details', 'State is New Mexico', { state: 'NM' }],
    ['details', 'Colour is red', { colour: '#ff0000' }],
    ['signUp', 'Date of birth December 1st', { born: '2025-12-01' }],
    ['train', 'On January 5th', { date: '2027-01-05' }],
    ['train', 'On February 30th', {}],
  ]);

  it('gives names and places their capitals', async () => {
    const page = mountPage(FORMS.signUp);
    await page.say("i'm sean o'neill-mcgrath i live at 4 north 5th street in stoke on trent");
    expect(page.values()).to.deep.equal({
      first: 'Sean',
      last: "O'Neill-McGrath",
      street: '4 North 5th Street',
      city: 'Stoke on Trent',
    });
  });

  it('reads a date in the order of the language', async () => {
    const page = mountPage(FORMS.train, { muted: '', lang: 'en-GB' });
    await page.say('date 05/04/2026');
    expect(page.values()).to.deep.equal({ date: '2026-04-05' });
  });

  for (const [form, first, second, values] of [
    ['split', "I'm Kit Lee", 'my name is Maximiliana Featherstonehaugh', { name: 'Kit Lee' }],
    ['train', 'two tickets', 'twelve tickets', { tickets: '2' }],
    ['split', 'phone 555 010 4477', 'phone 555 010 4477 123', { area: '555', prefix: '010', line: '4477' }],
  ]) {
    it(`keeps the old value, and says why, for "${second}"`, async () => {
      const page = mountPage(FORMS[form]);
      const turn = await page.say(first, second);
      expect(page.values()).to.deep.equal(values);
      expect(turn.status).to.equal('failed');
      expect(turn.reply).to.equal(turn.results[0].error.message);
    });
  }
});
