import { aTimeout, expect } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { mountWithSpeech, until } from '../conversation/speech-rig.js';
import { installFakeRecognition } from '../support/fake-recognition.js';
import { override } from '../support/override.js';
import { onCleanUp } from '../support/widget.js';

// Loaded ahead, so that the first test does not spend its time on them.
import '../../src/conversation/conversation.ts';
import '../../src/language/en/index.ts';

const ALT_V = { key: 'v', code: 'KeyV', altKey: true };
let now;

/** Returns whether the widget took the key. */
const send = (type, init, target = document.body) =>
  !target.dispatchEvent(new KeyboardEvent(type, { bubbles: true, cancelable: true, composed: true, ...init }));

function letGo(after, init = ALT_V) {
  now += after;
  send('keyup', init);
}

async function withHotkey(hotkey, attributes) {
  now = 0;
  onCleanUp(override(performance, 'now', () => now).restore);
  const page = mountWithSpeech({ muted: '', hotkey, ...attributes });
  // The hotkey's code loads when the attribute asks for it.
  await import('../../src/elements/touchpoint/extras.ts');
  await aTimeout(20);
  await page.touchpoint.updateComplete;
  return page;
}

describe('the hotkey', () => {
  it('toggles on a short press, and ignores key repeat', async () => {
    const page = await withHotkey('Alt+V');
    expect(send('keydown', ALT_V)).to.equal(true);
    send('keydown', { ...ALT_V, repeat: true });
    letGo(100);
    await page.listens();
    send('keydown', ALT_V);
    letGo(100);
    await page.settle();
    expect([page.speech.starts, page.speech.listening]).to.eql([1, false]);
  });

  it('listens while held, with no wake phrase, and acts on what was said when let go', async () => {
    const page = await withHotkey('Alt+V', { continuous: '', 'wake-phrase': 'hey shop' });
    send('keydown', ALT_V);
    await page.hear('email amara at example dot com');
    await page.listens();
    page.speech.listener.interim('city Leeds');
    letGo(2000);
    await until(() => page.session.state.phase === 'idle');
    await page.settle();
    expect([page.values(), page.speech.listening]).to.eql([{ city: 'Leeds', email: 'amara@example.com' }, false]);
  });

  it("waits for the browser's last result", async () => {
    const page = await withHotkey('Alt+V');
    const fake = installFakeRecognition();
    onCleanUp(fake.restore);
    page.touchpoint.recognizer = undefined;
    send('keydown', ALT_V);
    await until(() => page.session.state.phase === 'listening');
    fake.engine.stop = () => queueMicrotask(() => fake.say('city Leeds'));
    fake.interim('city lee');
    letGo(2000);
    await until(() => page.values().city);
    expect(page.values()).to.eql({ city: 'Leeds' });
  });

  it('ends quietly when a hold had no words, or the window loses focus', async () => {
    const page = await withHotkey('Alt+V');
    send('keydown', ALT_V);
    await page.listens();
    now += 2000;
    window.dispatchEvent(new Event('blur'));
    expect([page.speech.listening, page.session.state.phase, page.details('voice-error')]).to.eql([false, 'idle', []]);
  });

  for (const [hotkey, init, taken] of [
    ['alt + v', { ...ALT_V, key: '√' }, true],
    ['Alt+V', { ...ALT_V, key: 'k' }, false],
    ['Alt+V', { ...ALT_V, ctrlKey: true }, false],
    ['Ctrl+Space', { key: ' ', code: 'Space', ctrlKey: true }, true],
    ['F2', { key: 'F2', code: 'F2' }, true],
    ['Space', { key: ' ', code: 'Space' }, false],
    ['Shift+V', { key: 'V', code: 'KeyV', shiftKey: true }, false],
  ]) {
    it(`"${hotkey}" ${taken ? 'takes' : 'leaves'} ${JSON.stringify(init)} in a field`, async () => {
      const page = await withHotkey(hotkey);
      expect(send('keydown', init, page.control('city'))).to.equal(taken);
    });
  }

  it('takes a plain key outside fields only', async () => {
    const page = await withHotkey('v');
    page.control('city').focus();
    await sendKeys({ type: 'v' });
    page.control('city').blur();
    expect([page.values(), page.session.state.open]).to.eql([{ city: 'v' }, false]);
    await sendKeys({ press: 'v' });
    await page.listens();
  });

  for (const hotkey of ['Alt+', 'Hyper+V', 'Alt', 'Alt+V+X']) {
    it(`names "${hotkey}" as no key`, async () => {
      const page = await withHotkey(hotkey);
      const [error, ...others] = page.details('voice-error');
      expect([error.code, others]).to.eql(['invalid-attribute', []]);
      expect(error.message).to.contain(hotkey);
    });
  }

  it('goes with its attribute', async () => {
    const page = await withHotkey('Alt+V');
    page.touchpoint.removeAttribute('hotkey');
    await page.touchpoint.updateComplete;
    expect(send('keydown', ALT_V)).to.equal(false);
  });
});
