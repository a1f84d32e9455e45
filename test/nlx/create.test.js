import { expect, waitUntil } from '@open-wc/testing';
import { analyzePageForms, create } from '../../src/index.ts';
import { mountPage, onCleanUp } from '../support/widget.js';

const FORM = `<form>
  <label>City <input name="city" id="town"></label>
  <label>PIN <input name="pin" type="password" data-voice-allow></label>
  <button>Send</button>
</form>
<nav><a href="/about">About</a> <a href="/account/delete">Delete account</a></nav>`;

async function voicePlusPage({ destinations = [], fields, ...options } = {}) {
  const page = mountPage(FORM);
  const instance = await create({ config: { bidirectional: true }, input: 'voiceMini', ...options });
  onCleanUp(instance.teardown);
  const handler = instance.conversationHandler;
  const { context, formElements } = analyzePageForms();
  await handler.sendContext({ 'nlx:vpContext': { url: location.href, fields: fields ?? context, destinations } });
  const commands = [];
  const listener = (command) => commands.push(command);
  handler.addEventListener('voicePlusCommand', listener);
  const unlisten = () => handler.removeEventListener('voicePlusCommand', listener);
  return { ...page, instance, handler, formElements, commands, unlisten };
}

const refusal = (promise) =>
  promise.then(
    () => 'no error',
    ({ message }) => message,
  );

describe('create', () => {
  it('leaves a command to the listener, and runs it again once that is removed', async () => {
    const { handler, commands, formElements, control, unlisten } = await voicePlusPage();
    expect((await handler.sendText('city Leeds')).status).to.equal('done');
    const [{ id, value }] = commands[0].fields;
    expect([formElements[id] === control('city'), value, control('city').value]).to.eql([true, 'Leeds', '']);
    unlisten();
    await handler.sendText('city York');
    expect([control('city').value, commands.length]).to.eql(['York', 1]);
  });

  it('uses the ids of a page that lists its own fields', async () => {
    const { handler, commands } = await voicePlusPage({ fields: [{ id: 'town', name: 'City' }] });
    await handler.sendText('city Leeds');
    expect(commands).to.eql([{ classification: 'input', fields: [{ id: 'town', value: 'Leeds' }] }]);
  });

  it('reaches declared destinations as they were spelled, with or without a link', async () => {
    const { handler, commands, followed } = await voicePlusPage({ destinations: ['about', 'order-history'] });
    await handler.sendText('go to about');
    await handler.sendText('go to order history');
    expect(commands.map(({ destination }) => destination)).to.eql(['about', 'order-history']);
    expect([followed, location.hash]).to.eql([[], '']);
  });

  it('refuses a name with no link once no listener knows it, and follows a link', async () => {
    const { handler, followed, unlisten } = await voicePlusPage({ destinations: ['about', 'basket'] });
    unlisten();
    expect((await handler.sendText('go to basket')).results[0].error.code).to.equal('unknown-destination');
    await handler.sendText('go to about');
    expect([followed, location.hash]).to.eql([['/about'], '']);
  });

  it('forgets the destinations of an earlier context, and never takes a script for one', async () => {
    const { handler, touchpoint } = await voicePlusPage({ destinations: ['basket'] });
    await handler.sendContext({ 'nlx:vpContext': { destinations: ['help', ' java\nscript:alert(1)'] } });
    expect(Object.keys(touchpoint.commands.destinations)).to.eql(['help']);
  });

  it('still asks before a risky link that the page declares', async () => {
    const { handler, commands } = await voicePlusPage({ destinations: ['delete account'] });
    expect((await handler.sendText('go to delete account')).status).to.equal('asking');
    expect(commands).to.eql([]);
    await handler.sendText('yes');
    expect(commands.map(({ destination }) => destination)).to.eql(['delete account']);
  });

  for (const [where, place] of Object.entries({
    'a shadow root': (host, link) => (host.attachShadow({ mode: 'open' }).innerHTML = link),
    'a closed menu': (host, link) => (host.innerHTML = `<details><summary>More</summary>${link}</details>`),
  })) {
    it(`still asks when that link is in ${where}`, async () => {
      const { handler, commands, root } = await voicePlusPage();
      place(root.appendChild(document.createElement('div')), '<a href="#erase">Delete photos</a>');
      await handler.sendContext({ 'nlx:vpContext': { destinations: ['delete photos'] } });
      expect([(await handler.sendText('go to delete photos')).status, commands]).to.eql(['asking', []]);
      await handler.sendText('yes');
      expect(commands.map(({ destination }) => destination)).to.eql(['delete photos']);
    });
  }

  it('keeps built-in actions and allowed secrets to the widget', async () => {
    const { handler, commands, control } = await voicePlusPage();
    await handler.sendText('my PIN is 4821');
    await handler.sendText('focus city');
    expect([control('pin').value, document.activeElement.name, commands]).to.eql(['4821', 'city', []]);
  });

  it('gives a bidirectional function its own classification only', async () => {
    const calls = [];
    const { handler, unlisten, control, followed } = await voicePlusPage({
      bidirectional: { navigation: (action, name, links) => calls.push([action, links[name]]) },
    });
    unlisten();
    await handler.sendText('city Leeds');
    await handler.sendText('go to about');
    expect([calls, followed, control('city').value]).to.eql([[['page_custom', '/about']], [], 'Leeds']);
  });

  it('adds an element, opens and closes it, and takes it away', async () => {
    let begun = 0;
    const instance = await create({ config: { languageCode: 'en-GB' }, initializeConversation: () => begun++ });
    onCleanUp(instance.teardown);
    const element = document.querySelector('voice-touchpoint');
    expect([element.lang, instance.expanded, begun]).to.eql(['en-GB', false, 0]);
    instance.expanded = true;
    expect(instance.expanded).to.equal(true);
    await waitUntil(() => element.shadowRoot.querySelector('voice-panel'), 'no panel', { timeout: 8000 });
    instance.expanded = false;
    expect([instance.expanded, element.hidden, begun]).to.eql([false, false, 1]);
    instance.teardown();
    expect(element.isConnected).to.equal(false);
    expect(await refusal(instance.conversationHandler.sendText('hello'))).to.contain('torn down');
  });

  it("leaves the page's own element as it was", async () => {
    const { instance, touchpoint, say, control } = await voicePlusPage({ destinations: ['basket'] });
    instance.teardown();
    await say('city Leeds');
    expect([control('city').value, touchpoint.commands.destinations]).to.eql(['Leeds', {}]);
  });

  it('names the option that is wrong, and adds nothing', async () => {
    for (const [options, cause] of [
      [null, 'object of options'],
      [{ applicationUrl: 'http://127.0.0.1' }, 'inside config'],
      [{ config: { applicationUrl: 'ftp://127.0.0.1' } }, 'config.applicationUrl'],
      [{ config: { headers: { 'a b': 'c' } } }, 'config.headers'],
      [{ config: { languageCode: 'en_US' } }, 'config.languageCode'],
      [{ input: 'mini' }, 'text, voice, voiceMini'],
      [{ bidirectional: { input: 1 } }, 'bidirectional.input'],
    ])
      expect(await refusal(create(options))).to.contain(cause);
    expect(document.querySelectorAll('voice-touchpoint').length).to.equal(0);
  });

  it('refuses a bad context or listener', async () => {
    const { handler } = await voicePlusPage();
    expect(await refusal(handler.sendContext())).to.contain('must be an object');
    expect(await refusal(handler.sendContext({ 'nlx:vpContext': { fields: [1] } }))).to.contain('with an id');
    expect(() => handler.addEventListener('command', () => {})).to.throw('voicePlusCommand');
  });
});
