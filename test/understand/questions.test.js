import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';
import { fills } from './cases.js';

describe('a near tie', () => {
  it('asks, and writes nothing yet', async () => {
    const page = mountPage(FORMS.checkout);
    const turn = await page.say('my postcode is LS1 4AP');
    expect(turn).to.include({ status: 'asking', reply: 'Billing or shipping postcode?' });
    expect(page.details('voice-reply')[0].suggestions).to.deep.equal(['Billing', 'Shipping']);
    expect(page.values()).to.deep.equal({});
  });

  fills([
    ['checkout', ['My postcode is LS1 4AP', 'The shipping one, please'], { shipPostcode: 'LS1 4AP' }],
    ['checkout', ['My postcode is LS1 4AP', 'Delivery'], { shipPostcode: 'LS1 4AP' }],
    ['checkout', ['My postcode is LS1 4AP', 'The first'], { billPostcode: 'LS1 4AP' }],
    ['checkout', ['My postcode is LS1 4AP', 'Both'], { billPostcode: 'LS1 4AP', shipPostcode: 'LS1 4AP' }],
    ['checkout', ['My postcode is LS1 4AP', 'Never mind', 'Billing'], {}],
    ['checkout', ['My postcode is LS1 4AP', 'Billing city is Derby'], { billCity: 'Derby' }],
    ['checkout', ['I live at 4 Mill Lane in Otley', 'Billing'], { billStreet: '4 Mill Lane', billCity: 'Otley' }],
    ['train', ['Leeds', 'From'], { from: 'Leeds' }],
  ]);
});

describe('a field that is named with no value that it takes', () => {
  it('lists the options', async () => {
    const page = mountPage(FORMS.pizza);
    const turn = await page.say('size is enormous');
    expect(turn.status).to.equal('asking');
    expect(turn.reply).to.include('Small, Medium, or Large');
    await page.say('large');
    expect(page.values()).to.deep.equal({ size: 'Large' });
  });

  it('says so when the form has no such field', async () => {
    const page = mountPage(FORMS.train);
    expect((await page.say('my email is kit at example dot com')).reply).to.equal('I see no field for email here.');
  });
});

describe('what is not understood', () => {
  for (const name of Object.keys(FORMS)) {
    it(`gets suggestions that work on the ${name} form`, async () => {
      const page = mountPage(`<a href="/pricing">Pricing</a>${FORMS[name]}`);
      const turn = await page.say('blorp');
      const [{ suggestions }] = page.details('voice-reply');
      expect(turn.status).to.equal('unrecognized');
      expect(turn.reply).to.include(suggestions[0]);
      for (const suggestion of suggestions)
        expect((await page.say(suggestion)).status, suggestion).to.be.oneOf(['done', 'asking']);
    });
  }
});

describe('navigation', () => {
  const LINKS = `<a href="/">Home</a> <a href="/pricing">Pricing</a> <a href="/faq">Questions &amp; answers</a>
    <a href="/a">Summer sale</a> <a href="/b">Winter sale</a> <a href="/york">Visiting York</a>`;
  for (const [said, followed] of [
    [['Go to pricing.'], ['/pricing']],
    [['could you take me to the pricing page please'], ['/pricing']],
    [['open questions and answers'], ['/faq']],
    [['go to prices'], ['/pricing']],
    [['go home'], ['/']],
    [['go to the home page'], ['/']],
    [['go to the sale', 'winter'], ['/b']],
    [['go to careers'], []],
    [["don't go to pricing"], []],
    [['I want to go to York'], []],
  ]) {
    it(said.join(' / '), async () => {
      const page = mountPage(LINKS + FORMS.train);
      await page.say(...said);
      expect(page.followed).to.deep.equal(followed);
    });
  }

  it('fills first where a sentence ends in a command', async () => {
    const page = mountPage(LINKS + FORMS.train);
    await page.say('two tickets and then go to pricing');
    expect([page.values(), page.followed]).to.deep.equal([{ tickets: '2' }, ['/pricing']]);
  });

  for (const [said, action] of [
    ['go back', 'page_previous'],
    ['Go forward, please.', 'page_next'],
  ]) {
    it(said, async () => {
      const page = mountPage(FORMS.train);
      page.root.addEventListener('voice-command', (event) => event.preventDefault());
      expect((await page.say(said)).commands).to.deep.equal([{ classification: 'navigation', action }]);
    });
  }
});
