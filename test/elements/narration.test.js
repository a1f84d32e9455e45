import { aTimeout, expect, fixture, fixtureCleanup, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import '../../src/define.ts';
import { draftNarration } from '../../src/index.ts';
import { installFakeSynthesis } from '../support/fake-synthesis.js';

const KEY = 'voice-touchpoint:narration:v1';
/** As visitors' browsers hold it. It must stay readable. */
const STORED = '{"consent":true,"voice":"urn:bea"}';
const SCRIPT = { voice: 'it-IT', slides: [{ text: 'Uno.' }, { text: '' }, { text: 'Tre.' }, { text: 'Quattro.' }] };
const voice = (name, lang, localService) => ({ name, lang, localService, voiceURI: `urn:${name}` });
const VOICES = [voice('ann', 'en-US', true), voice('ada', 'it-IT', true), voice('bea', 'it-IT', false)];

describe('<voice-narration>', () => {
  let speech;
  beforeEach(() => (speech = installFakeSynthesis({ voices: VOICES, onSpeak: ['start'] })));
  afterEach(() => {
    fixtureCleanup();
    speech.restore();
    localStorage.removeItem(KEY);
  });

  async function mount(attributes = '') {
    const element = await fixture(
      `<voice-narration ${attributes}><script type="application/json">${JSON.stringify(SCRIPT)}</script></voice-narration>`,
    );
    const find = (selector) => element.shadowRoot.querySelector(selector);
    await waitUntil(() => find('.caption'), 'it is not drawn', { timeout: 5000 });
    return { element, find };
  }
  const says = (...texts) => waitUntil(() => speech.spoken.join() === texts.join(), `not ${texts}`, { timeout: 3000 });

  it('asks before it speaks, by keyboard too, and remembers', async () => {
    const { element, find } = await mount();
    await aTimeout(400);
    expect([speech.spoken, find('.caption').textContent.trim()]).to.eql([[], 'Uno.']);
    find('.allow').focus();
    await sendKeys({ press: 'Enter' });
    await says('Uno.');
    expect(element.shadowRoot.activeElement).to.equal(find('.quiet'));
    expect(localStorage.getItem(KEY)).to.equal('{"consent":true}');
  });

  it('remembers a no', async () => {
    (await mount()).find('.ask button:not(.allow)').click();
    const { find } = await mount();
    await aTimeout(400);
    expect([find('.ask'), speech.spoken]).to.eql([null, []]);
  });

  it('follows the index in the stored voice, skipping what is passed or empty', async () => {
    localStorage.setItem(KEY, STORED);
    const { element } = await mount();
    await says('Uno.');
    expect(speech.utterances.at(-1).voice.name).to.equal('bea');
    element.setAttribute('index', '1');
    await element.updateComplete;
    expect(speech.speaking).to.equal(false);
    element.index = 2;
    await element.updateComplete;
    element.index = 3;
    await says('Uno.', 'Quattro.');
    element.remove();
    expect(speech.speaking).to.equal(false);
  });

  it('keeps to local voices with on-device', async () => {
    localStorage.setItem(KEY, STORED);
    const { element } = await mount('on-device');
    await says('Uno.');
    expect(speech.utterances.at(-1).voice.name).to.equal('ada');
    element.script = { voice: 'fr-FR', slides: [{ text: 'Un.' }] };
    await aTimeout(400);
    expect(speech.spoken).to.eql(['Uno.']);
  });

  it('pulses smoothly until a word is reported, changes voice, and mutes', async () => {
    localStorage.setItem(KEY, STORED);
    const { element, find } = await mount();
    await says('Uno.');
    expect(find('.orb').className).to.equal('orb on smooth');
    speech.utterances.at(-1).dispatchEvent(new Event('boundary'));
    await element.updateComplete;
    expect(find('.orb').className).to.equal('orb on');
    find('select').value = 'urn:ada';
    find('select').dispatchEvent(new Event('change'));
    await says('Uno.', 'Uno.');
    expect(speech.utterances.at(-1).voice.name).to.equal('ada');
    find('.quiet').click();
    await element.updateComplete;
    expect([speech.speaking, find('.quiet').getAttribute('aria-pressed')]).to.eql([false, 'true']);
  });

  it('names what is wrong with a script', async () => {
    const { element } = await mount();
    const problem = new Promise((resolve) => element.addEventListener('voice-error', ({ detail }) => resolve(detail)));
    element.script = { slides: [{ text: 4 }] };
    expect(await problem).to.eql({
      code: 'invalid-script',
      message: 'slides[0] must be an object whose "text" is a string.',
    });
  });

  for (const scheme of ['light', 'dark'])
    it(`has no axe violations in the ${scheme} theme`, async () => {
      const { element } = await mount(`style="--voice-color-scheme: ${scheme}"`);
      await import('axe-core/axe.min.js');
      expect((await window.axe.run(element)).violations.map(({ id }) => id)).to.eql([]);
    }).timeout(30_000);

  it('has its script drafted from sections', async () => {
    const main = await fixture(`<main><section><h2>One</h2><p>First</p><p data-voice-private>Secret</p></section>
      <section></section><section><h2>Two</h2></section></main>`);
    const texts = async (sections) => (await draftNarration(sections)).slides.map(({ text }) => text);
    expect(await texts()).to.eql(['One. First.', 'Two.']);
    expect(await texts(main.children)).to.eql(['One. First.', '', 'Two.']);
  });
});
