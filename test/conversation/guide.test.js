import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

const FORM = `<form>
  <label>First name <input name="first" required></label>
  <label>Last name <input name="last" required></label>
  <label>Code <input name="code" data-voice-prompt="What does your voucher say?" aria-describedby="error"
    oninput="this.ariaInvalid = String(this.value === 'OLD1'); error.hidden = this.value !== 'OLD1'"></label>
  <p id="error" hidden>That voucher has expired.</p>
  <label>Size <select name="size"><option value=""></option><option>Small</option><option>Large</option></select></label>
  <label><input type="checkbox" name="gift" onchange="more.hidden = !this.checked"> Gift wrap</label>
  <label id="more" hidden>Recipient <input name="recipient"></label>
  <button>Send</button></form>`;

describe('the guide', () => {
  it('asks for each unfilled field, follows those that appear, and reads back', async () => {
    const page = mountPage(FORM);
    const replies = [];
    for (const said of ['help me fill this in', "I'm Amara Okafor", 'OLD1', 'NEW2', 'large', 'yes', 'Kit'])
      replies.push((await page.say(said)).reply);
    expect(replies).to.deep.equal([
      'What is your first name?',
      'Filled in First name and Last name. What does your voucher say?',
      'Code: OLD1. Code: That voucher has expired. What does your voucher say?',
      'Code: NEW2. Which size? You can say Small or Large.',
      'Size: Large. Gift wrap: yes or no?',
      'Ticked Gift wrap. What should I put for recipient?',
      'Recipient: Kit. That’s all. First name: Amara. Last name: Okafor. Code: NEW2. Size: Large. Gift wrap: Yes. Recipient: Kit. Say “submit” when you are ready.',
    ]);
    expect(page.followed).to.deep.equal([]);
  });

  it('takes skip, back, repeat, the options and stop', async () => {
    const page = mountPage(FORM);
    await page.say('help me fill this in', 'Amara');
    expect((await page.say('back')).reply).to.equal('What is your first name?');
    await page.say('Kit', 'skip', 'skip');
    expect(page.details('voice-reply').at(-1).suggestions).to.deep.equal(['Small', 'Large', 'Skip']);
    expect((await page.say('repeat')).reply).to.include('Which size?');
    expect((await page.say('what are the options')).reply).to.equal('You can say Small or Large.');
    expect((await page.say('blorp')).reply).to.match(/didn’t get that.*Which size/);
    expect((await page.say("what's missing")).reply).to.match(/^Still missing: Last name\./);
    await page.say('small', 'no');
    expect(page.details('voice-reply').at(-1).text).to.include('Still missing: Last name.');
    expect((await page.say('help me fill this in', 'stop')).status).to.equal('done');
    expect(page.values()).to.deep.equal({ first: 'Kit', size: 'Small' });
  });

  it('asks again for a value that does not fit', async () => {
    const page = mountPage('<form><label>Tickets <input name="n" type="number" max="4"></label></form>');
    const turn = await page.say('guide me', 'nine');
    expect([turn.status, page.values()]).to.deep.equal(['asking', {}]);
    expect(turn.reply).to.match(/4.*tickets\?$/);
  });

  it('hears of a check that runs when the field is left', async () => {
    const page =
      mountPage(`<form><label>Username <input aria-describedby="taken" onblur="if (this.value) { this.ariaInvalid = 'true'; taken.hidden = false; }"></label>
      <p id="taken" hidden>That name is taken.</p></form>`);
    expect((await page.say('guide me', 'kestrel')).reply).to.include('That name is taken.');
  });

  it('follows a wizard, and takes "no" for a text as a skip', async () => {
    const page =
      mountPage(`<form><p id="one"><label>City <input name="city"></label><button type="button" onclick="one.hidden = true; two.hidden = false">Next</button></p>
      <p id="two" hidden><label>Comments <textarea name="comments"></textarea></label><button>Send</button></p></form>`);
    expect((await page.say('guide me', 'Akron')).reply).to.include('Say “next”');
    expect((await page.say('next')).reply).to.include('comments?');
    await page.say('no', 'stop');
    expect(page.values()).to.deep.equal({ city: 'Akron' });
  });

  it('asks once for a date in three lists', async () => {
    const page = mountPage(FORMS.split);
    expect((await page.say('guide me')).reply).to.equal('What is your date of birth?');
    expect((await page.say('March 3rd 1990')).reply).to.include('What is your phone?');
  });

  it('starts from a voice-form, and keeps to it', async () => {
    const page = mountPage(`${FORMS.train}<voice-form>${FORM}</voice-form>`);
    const form = page.root.querySelector('voice-form');
    expect(await form.guide()).to.include({ status: 'asking', reply: 'What is your first name?' });
    await form.sendText('Amara');
    expect((await page.say('Okafor')).reply).to.include('voucher');
  });
});

describe('at any time', () => {
  it('says what is missing, a secret too, and reads back no secret', async () => {
    const page = mountPage(
      FORM.replace(
        '<button>',
        '<label>Password <input type="password" required></label><label>PIN <input type="password" value="4815"></label><button>',
      ),
    );
    await page.say('first name Amara');
    expect((await page.say("What's missing?")).reply).to.equal('Still missing: Last name and Password.');
    expect((await page.say('read it back')).reply).to.equal('First name: Amara.');
  });
});
