import { expect, waitUntil } from '@open-wc/testing';
import { installFakeRecognition } from '../support/fake-recognition.js';
import { mountPage, onCleanUp } from '../support/widget.js';

const LOGIN = (allow = '') => `<a href="/reset">Forgot password</a><form>
  <label>Email <input name="email" type="email"></label>
  <label>Nickname <input name="nick"></label>
  <label>Password <input name="password" type="password" ${allow}></label>
  <label>Memorable word <input name="word" type="password"></label>
  <label>Notes <textarea name="notes"></textarea></label></form>`;

function expectUnseen(page, secret, ...others) {
  const panel = page.touchpoint.shadowRoot.querySelector('voice-panel')?.shadowRoot.textContent;
  const seen = JSON.stringify([
    page.events,
    others,
    panel,
    page.touchpoint.session.state,
    { ...localStorage },
    { ...sessionStorage },
  ]);
  // The conversation's id is random, and may hold the same digits.
  expect(seen.replaceAll(page.touchpoint.conversationId, '').toLowerCase()).not.to.include(secret);
}

describe('speech meant for a secret field', () => {
  for (const [said, focus] of [
    ['my password is tigerlily'],
    ['Password tigerlily.'],
    ['tigerlily is my password'],
    ['put tigerlily in the password field', 'nick'],
    ['nickname Kit tigerlily is my password'],
    ['my memorable word is tigerlily'],
    ['the security code is tigerlily', 'notes'],
    ['tigerlily', 'password'],
    ['nickname tigerlily', 'password'],
  ]) {
    it(`is refused and kept nowhere: "${said}"${focus ? ` in ${focus}` : ''}`, async () => {
      const page = mountPage(LOGIN());
      if (focus) page.control(focus).focus();
      const turn = await page.say(said);
      expect(turn.status).to.equal('failed');
      expect(turn.reply).to.include('Please type it');
      expect(page.values()).to.deep.equal({});
      expectUnseen(page, 'tigerlily', turn);
    });
  }

  it('is refused on a page that has no such field', async () => {
    const page = mountPage('<form><label>Number <input name="n"></label></form>');
    const turn = await page.say('my card number is 4111 1111 1111 1111');
    expect(page.values()).to.deep.equal({});
    expectUnseen(page, '4111', turn);
  });

  for (const [said, secret] of [
    ['my social is 987 65 4321', '4321'],
    ['my card is 4111 1111 1111 1112', '1112'],
    ['the three digits on the back are 987', '987'],
  ]) {
    it(`is known by a nickname and a number: "${said}"`, async () => {
      const page = mountPage(LOGIN());
      page.control('notes').focus();
      expectUnseen(page, secret, await page.say(said));
      expect(page.values()).to.deep.equal({});
    });
  }

  it('is what names a private field, too', async () => {
    const page = mountPage(`${LOGIN()}<p data-voice-private><label>Diagnosis <input></label></p>`);
    expectUnseen(page, 'tigerlily', await page.say('nickname Kit diagnosis tigerlily'));
    expect(page.values().nick ?? 'Kit').to.equal('Kit');
  });

  for (const said of ['I forgot my password and need help', 'I cannot log in because my password is not accepted']) {
    it(`is not "${said}"`, async () => {
      const page = mountPage(LOGIN());
      await page.say(`notes: ${said}`);
      expect(page.values()).to.deep.equal({ notes: said });
    });
  }

  it('goes on after a pause', async () => {
    const page = mountPage(LOGIN());
    page.control('nick').focus();
    expectUnseen(page, 'tigerlily', await page.say('my password is', 'tigerlily'));
    await page.say('Kit');
    expect(page.values()).to.deep.equal({ nick: 'Kit' });
  });

  it('goes on after a pause before the verb, in Hindi', async () => {
    const page = mountPage('<form><label>Notes <input name="notes"></label></form>', { muted: '', lang: 'hi' });
    page.control('notes').focus();
    expectUnseen(page, 'tigerlily', await page.say('मेरा पासवर्ड', 'tigerlily है'));
    expect(page.values()).to.deep.equal({});
  });

  it('is known by a card number alone', async () => {
    const page = mountPage(LOGIN());
    page.control('notes').focus();
    expectUnseen(page, '4242', await page.say('it is 4242 4242 4242 4242'));
    expect(page.values()).to.deep.equal({});
  });

  it('is not a phone number, where a card field is labelled just "Number"', async () => {
    const page = mountPage(
      '<form><label>Phone <input name="phone"></label><label>Number <input autocomplete="cc-number"></label></form>',
    );
    await page.say('my phone number is 555-010-4477');
    expect(page.values()).to.deep.equal({ phone: '555-010-4477' });
    expectUnseen(page, '5105', await page.say('number is 5105 1051'));
  });

  it('leaves what was said before it to be filled', async () => {
    const page = mountPage(LOGIN());
    const turn = await page.say('my email is kit at example dot com and my password is tigerlily');
    expect(page.values()).to.deep.equal({ email: 'kit@example.com' });
    expectUnseen(page, 'tigerlily', turn);
  });

  for (const [said, focus, value] of [
    ['my password is Tigerlily!', undefined, 'Tigerlily!'],
    ['tigerlily', 'password', 'tigerlily'],
    ['password four eight one five', undefined, '4815'],
  ]) {
    it(`fills a field that allows it, and is still kept nowhere: "${said}"`, async () => {
      const page = mountPage(LOGIN('data-voice-allow'));
      if (focus) page.control(focus).focus();
      const turn = await page.say(said);
      expect([turn.status, page.values()]).to.deep.equal(['done', { password: value }]);
      expectUnseen(page, value.toLowerCase(), turn, await page.touchpoint.getContext());
    });
  }

  it('does not go into an allowed field when it names another', async () => {
    const page = mountPage(LOGIN('data-voice-allow'));
    await page.say('my memorable word is tigerlily');
    expect(page.values()).to.deep.equal({});
  });

  it('still lets a built-in command work', async () => {
    const page = mountPage(LOGIN());
    page.control('password').focus();
    await page.say('go to forgot password');
    expect(page.followed).to.deep.equal(['/reset']);
  });

  it('is masked while it is still being heard', async () => {
    const fake = installFakeRecognition();
    onCleanUp(() => fake.restore());
    const page = mountPage(LOGIN());
    await page.touchpoint.start();
    fake.interim('my password is tiger');
    fake.interim('4111 1111');
    await waitUntil(() => page.details('voice-transcript').length);
    expectUnseen(page, 'tiger');
    expectUnseen(page, '4111');
  });

  it('is not what a message about a password is', async () => {
    const page = mountPage('<form><label>Message <textarea name="message"></textarea></label></form>');
    await page.say('message: I forgot my password again');
    expect(page.values()).to.deep.equal({ message: 'I forgot my password again' });
  });
});
