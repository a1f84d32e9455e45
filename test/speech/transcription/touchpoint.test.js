import { expect, waitUntil } from '@open-wc/testing';
import { mountPage, onCleanUp } from '../../support/widget.js';
import { installRig, utterance } from './rig.js';
import { noise, silence, voice } from './signals.js';

const FORM = '<form><label>City <input name="city"></label><label>Password <input type="password"></label></form>';
const LONG = { timeout: 8_000 };

describe('transcribe-url', () => {
  let rig;

  function mount(attributes) {
    rig = installRig();
    onCleanUp(rig.restore);
    rig.answer = () => Response.json({ text: 'City is Leeds.' });
    const page = mountPage(FORM, { muted: '', lang: 'en-US', 'transcribe-url': '/speech', ...attributes });
    const states = () => page.details('voice-state').map(({ state }) => state);
    return { ...page, states, filled: () => waitUntil(() => page.control('city').value === 'Leeds', 'no fill', LONG) };
  }

  it('fills a field, with on-device too, and is thinking until the answer comes', async () => {
    const { touchpoint, states, filled } = mount({ 'on-device': '', 'transcribe-model': 'small' });
    let answer;
    rig.answer = () => new Promise((resolve) => (answer = resolve));
    await touchpoint.start();
    const notice = () => touchpoint.shadowRoot.querySelector('voice-panel')?.shadowRoot?.textContent;
    await waitUntil(() => notice()?.includes('this site has chosen'), 'no notice', LONG);
    await rig.play(utterance());
    expect([states(), rig.open]).to.eql([['listening', 'thinking'], false]);
    const [{ body }] = rig.requests;
    expect([body.get('model'), body.get('language'), body.get('prompt')]).to.eql(['small', 'en', 'City']);
    answer(Response.json({ text: 'City is Leeds.' }));
    await filled();
    await waitUntil(() => states().at(-1) === 'idle');
    expect(states()).to.eql(['listening', 'thinking', 'idle']);
  });

  it('shows the input level on the button until it stops', async () => {
    const { touchpoint } = mount();
    await touchpoint.start();
    await rig.play(voice(0.4));
    const { style } = touchpoint.shadowRoot.querySelector('.microphone');
    expect(Number(style.getPropertyValue('--_level'))).to.be.within(0.2, 1);
    touchpoint.stop();
    expect([style.getPropertyValue('--_level'), rig.open, rig.requests]).to.eql(['', false, []]);
  });

  it('reports a failure, and rests', async () => {
    const { touchpoint, details, states } = mount();
    rig.answer = () => new Response('', { status: 429 });
    await touchpoint.start();
    await rig.play(utterance());
    await waitUntil(() => details('voice-error').length);
    expect([details('voice-error')[0].code, states().at(-1)]).to.eql(['transcription-failed', 'idle']);
  });

  it('listens again when continuous', async () => {
    const { touchpoint, filled } = mount({ continuous: '' });
    await touchpoint.start();
    await rig.play(utterance());
    await filled();
    await waitUntil(() => rig.open);
    expect(rig.tracks.length).to.equal(2);
  });

  it('takes noise for silence, but not a long utterance', async () => {
    const { touchpoint, filled } = mount({ 'silence-timeout': '2' });
    await touchpoint.start();
    await rig.play(voice(0.5));
    await new Promise((resolve) => setTimeout(resolve, 2_500));
    await rig.play(silence(1.2));
    await filled();
    await touchpoint.start();
    await rig.play(noise(1, 0.1));
    await waitUntil(() => !rig.open, 'still listening', { timeout: 4_500 });
    expect(rig.requests.length).to.equal(1);
  }).timeout(20_000);

  it('goes on through a pause while the hotkey is held, and sends when it is let go', async () => {
    const { touchpoint, filled } = mount({ hotkey: 'F8' });
    const key = (type) =>
      !document.body.dispatchEvent(new KeyboardEvent(type, { key: 'F8', code: 'F8', bubbles: true, cancelable: true }));
    await waitUntil(() => key('keydown'), 'no hotkey', LONG);
    await touchpoint.start();
    await rig.play(utterance());
    await rig.play(voice(0.5));
    await new Promise((resolve) => setTimeout(resolve, 500));
    expect(rig.requests).to.eql([]);
    key('keyup');
    await filled();
    expect([rig.requests.length, rig.open]).to.eql([1, false]);
  });

  it('gives way to the site’s own recognizer', async () => {
    const { touchpoint, states } = mount();
    touchpoint.recognizer = { start: async () => ({ audio: 'device' }), stop() {} };
    await touchpoint.start();
    expect([states(), rig.tracks]).to.eql([['listening'], []]);
  });
});
