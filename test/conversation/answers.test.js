import { expect } from '@open-wc/testing';
import { mountPage } from '../support/widget.js';

const data = (json) => `<script type="application/ld+json">${JSON.stringify(json)}</script>`;
const PRODUCT = data({
  '@type': 'Product',
  name: 'Kettle',
  brand: 'Holt',
  offers: { price: 24.5, priceCurrency: 'USD' },
});
const FORM = `<form><label>Name <input name="name"></label><label>Phone <input name="phone" type="tel"></label>
  <label>Country <select name="country"><option></option><option>Canada</option></select></label>
  <label>Message <textarea name="message"></textarea></label></form>`;
const SEARCH = '<form><input type="search" name="q" aria-label="Search"></form>';
const site = (potentialAction) => data({ '@type': 'WebSite', potentialAction });

/** The site takes over every navigation, so the test's page stays. */
function mount(html) {
  const page = mountPage(html);
  page.went = [];
  page.root.addEventListener('voice-command', (event) => {
    if (event.detail.classification !== 'navigation') return;
    event.preventDefault();
    page.went.push(event.detail.destination);
  });
  return page;
}

describe('questions about the page', () => {
  it('answers from data and offers other questions', async () => {
    const page = mount(PRODUCT);
    expect(await page.say('how much is it?')).to.include({ status: 'done', reply: 'Kettle costs $24.50.' });
    expect(page.details('voice-reply').at(-1).suggestions).to.eql(['What brand is it?']);
  });

  it('marks the passage that answers, and no private one', async () => {
    const page = mount('<main><p>Descale it with vinegar.</p><p data-voice-private>The gate code is 4471.</p></main>');
    expect((await page.say('how do I descale it')).reply).to.equal('Descale it with vinegar.');
    expect(page.root.querySelector('p').getAnimations()).to.have.length(1);
    expect((await page.say('what is the gate code')).reply).to.include("I don't know");
  });

  it('fills no field with a question, even one that has focus', async () => {
    const page = mount(PRODUCT + FORM);
    const before = page.values();
    for (const question of [
      "what's the phone number",
      'do you ship to Canada',
      'who won the cup',
      'how does a kettle work',
    ]) {
      page.control('name').focus();
      expect((await page.say(question)).reply, question).to.include("I don't know");
    }
    expect(page.values()).to.eql(before);
  });

  it('dictates a question into a long text that has focus', async () => {
    const page = mount(PRODUCT + FORM);
    page.control('message').focus();
    await page.say('how much is it');
    expect(page.control('message').value).to.match(/how much is it/i);
  });

  it('leaves a statement not understood', async () => {
    const page = mount(`${PRODUCT}<p>Descale it with vinegar.</p>`);
    for (const words of ['I descale it with vinegar', 'the price is high', 'pause'])
      expect(await page.say(words), words).to.deep.include({ status: 'unrecognized', commands: [] });
  });

  it("sends a knowledge entry's commands", async () => {
    const knowledge = [
      {
        question: 'Can I book a demo?',
        answer: 'Yes.',
        group: 'a',
        destination: '/demo',
        action: 'open',
        payload: { tab: 2 },
      },
      { question: 'Who are you?', answer: 'A shop.' },
      { question: 'Is it free?', answer: 'It is.', group: 'a' },
    ];
    const page = mount(
      `<voice-assist><script type="application/json">${JSON.stringify({ knowledge })}</script></voice-assist>`,
    );
    const calls = [];
    page.touchpoint.commands.add({ name: 'open', run: ({ slots }) => void calls.push(slots) });
    expect((await page.say('could I book a demo')).reply).to.match(/^Yes\./);
    expect([page.went, calls]).to.eql([['/demo'], [{ tab: 2 }]]);
    expect((await page.say('who are you')).reply).to.equal('A shop.');
  });

  for (const [destination, reply] of [
    ['/demo', 'Yes.'],
    ['/linked', 'Yes.'],
    ['demo.html', 'Yes.'],
    ['Our tour', 'Yes. Going to Our tour.'],
  ]) {
    it(`says the name of an entry's destination, but no address: ${destination}`, async () => {
      const knowledge = [{ question: 'Can I book a demo?', answer: 'Yes.', destination }];
      const page = mount(`<a href="/linked">Our tour</a>
        <voice-assist><script type="application/json">${JSON.stringify({ knowledge })}</script></voice-assist>`);
      expect([(await page.say('can I book a demo')).reply, page.went]).to.eql([reply, [destination]]);
    });
  }

  it('takes knowledge from a provider', async () => {
    const page = mount('<voice-assist></voice-assist>');
    page.root.querySelector('voice-assist').provide((assist) => {
      assist.extras = { knowledge: [{ question: 'Is parking free?', answer: 'On Sundays.' }] };
    });
    expect((await page.say('is the parking free')).reply).to.equal('On Sundays.');
  });
});

describe('deep links', () => {
  for (const field of ['', SEARCH])
    it(`searches through a SearchAction, ${field ? 'before a' : 'with no'} search field`, async () => {
      const page = mount(site({ '@type': 'SearchAction', target: '/find?q={words}' }) + field);
      await page.say('search for red boots');
      expect(page.went).to.eql(['/find?q=red%20boots']);
    });

  it('fills the search field where the declared search is on another site', async () => {
    const page = mount(site({ '@type': 'SearchAction', target: 'https://other.example/?q={words}' }) + SEARCH);
    await page.say('search for red boots');
    expect([page.went, page.control('q').value]).to.eql([[], 'red boots']);
  });

  it('follows breadcrumbs and actions', async () => {
    const itemListElement = [
      { position: 2, item: { '@id': '/boots', name: 'Boots' } },
      { position: 1, name: 'Shoes', item: '/shoes' },
    ];
    const page = mount(
      data({ '@type': 'BreadcrumbList', itemListElement }) + site({ '@type': 'ReserveAction', target: '/table' }),
    );
    await page.say('go to shoes', 'go up a level', 'book a table', 'I read a book');
    expect(page.went).to.eql(['/shoes', '/boots', '/table']);
  });
});
