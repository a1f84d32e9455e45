import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

/** Mounts markup and logs the `id` of whatever is clicked. */
function mountClickable(html) {
  const page = mountPage(html);
  const clicked = [];
  page.root.addEventListener('click', ({ target }) => target.id && clicked.push(target.id));
  return { ...page, clicked };
}

const BUTTONS = `<button id="save">Save draft</button> <span role="tab" tabindex="0" id="reviews">Reviews</span>
  <details><summary id="size">Size guide</summary>Text</details> <a href="/p7" id="seven">7</a>
  <button id="add-a">Add to cart</button> <button id="add-b">Add to cart</button>
  <button id="book">Book now</button> <button id="refuse">Do not accept</button> <button id="unfollow">Unfollow</button>`;

describe('clicking', () => {
  for (const [said, clicked] of [
    [['Click save draft.'], ['save']],
    [['please press the save button'], ['save']],
    [['go to the reviews tab'], ['reviews']],
    [['expand size guide'], ['size']],
    [['save draft'], ['save']],
    [['click seven'], ['seven']],
    [['click add to cart', 'two'], ['add-b']],
    [['click add to cart', 'the first one'], ['add-a']],
    [['click add to cart', 'scroll down', 'two'], []],
    [['show numbers', 'click 2'], ['reviews']],
    [['show numbers', 'one', 'two'], ['save']],
    [['show numbers', 'hide numbers', 'one'], []],
    [['show numbers', 'click 70'], []],
    [['click checkout'], []],
    [['click book now'], ['book']],
    [['click accept'], []],
    [['click follow'], []],
    [["don't click save draft"], []],
  ]) {
    it(said.join(' / '), async () => {
      const page = mountClickable(BUTTONS);
      await page.say(...said);
      expect(page.clicked).to.deep.equal(clicked);
    });
  }

  it('asks which of two links of one name is meant', async () => {
    const page = mountPage('<a href="/a">Read more</a> <a href="/b">Read more</a>');
    expect((await page.say('go to read more')).status).to.equal('asking');
    await page.say('2');
    expect(page.followed).to.deep.equal(['/b']);
  });

  it('counts only what is in an open modal', async () => {
    const page = mountClickable(`${BUTTONS}<dialog><button id="close">Close</button></dialog>`);
    page.root.querySelector('dialog').showModal();
    await page.say('click save draft', 'click close');
    expect(page.clicked).to.deep.equal(['close']);
    page.root.querySelector('dialog').close();
  });

  it('says that a file picker needs a tap', async () => {
    const turn = await mountPage('<label>Photo <input type="file"></label>').say('click photo');
    expect(turn.results[0].error.code).to.equal('needs-tap');
  });

  it('gives the site an error where it would ask the visitor', async () => {
    const page = mountClickable(BUTTONS);
    const execute = (payload) => page.touchpoint.execute({ classification: 'custom', action: 'page.click', payload });
    expect((await execute({ name: 'Add to cart' })).error.code).to.equal('ambiguous');
    expect((await execute({ name: 7 })).error.message).to.include('payload.name');
    expect(page.clicked).to.deep.equal([]);
  });
});

describe('moving', () => {
  it('goes from field to field, a secret one included', async () => {
    const page = mountPage(`${FORMS.contact}<label>Password <input type="password" name="secret"></label>`);
    const visited = [];
    for (const said of [
      'go to the email field',
      'next field',
      'previous field',
      'go to message',
      'go to the password field',
      'previous field',
    ]) {
      await page.say(said);
      visited.push(document.activeElement.name);
    }
    expect(visited).to.deep.equal(['email', 'subject', 'email', 'message', 'secret', 'message']);
  });

  it('scrolls the pane that scrolls, and to a heading', async () => {
    const page = mountPage(
      `<main style="position:fixed;inset:0;overflow:auto"><p style="height:3000px">Top</p><h2>Opening hours</h2><p style="height:3000px"></p></main>`,
    );
    const pane = page.root.querySelector('main');
    await page.say('scroll down');
    expect(pane.scrollTop).to.be.within(100, 1000);
    await page.say('go to opening hours');
    expect(pane.scrollTop).to.be.within(2500, 3100);
    await page.say('scroll to the bottom');
    expect(pane.scrollTop).to.be.above(5000);
    await page.say('go to the top');
    expect(pane.scrollTop).to.equal(0);
  });

  it("prefers the page's own pager to history", async () => {
    const page = mountPage('<a href="/3" rel="next">Older</a>');
    await page.say('next page');
    expect(page.followed).to.deep.equal(['/3']);
    page.root.addEventListener('voice-command', (event) => event.preventDefault());
    expect((await page.say('previous page')).commands).to.deep.equal([
      { classification: 'navigation', action: 'page_previous' },
    ]);
  });
});

describe('help', () => {
  it('is made from this page, and every sentence in it is understood', async () => {
    const page = mountPage(`<a href="/pricing">Pricing</a><button type="button">Open chat</button>${FORMS.contact}`);
    await page.say('what can I say');
    const sentences = page.touchpoint.session.state.help.flatMap(({ entries }) =>
      entries.filter(({ pattern }) => !pattern).map(({ say }) => say),
    );
    expect(sentences).to.include.members(['Go to Pricing', 'Click Open chat', 'Your name is Alex Morgan']);
    page.root.addEventListener('voice-command', (event) => event.preventDefault());
    for (const sentence of sentences) expect((await page.say(sentence)).status, sentence).not.to.equal('unrecognized');
  });
});
