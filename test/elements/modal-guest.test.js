import { expect, nextFrame } from '@open-wc/testing';
import { FORM, mountWithSpeech, until } from '../conversation/speech-rig.js';
import { tap } from './mount.js';

const DIALOGS = '<dialog id="a"><button>A</button></dialog><dialog id="b"><button>B</button></dialog>';

async function withDialogs(html = DIALOGS) {
  const page = mountWithSpeech({ muted: '', continuous: '' }, FORM + html);
  await page.touchpoint.updateComplete;
  const [a, b] = page.root.querySelectorAll('dialog');
  const microphone = page.touchpoint.shadowRoot.querySelector('.microphone');
  const isIn = (element) => until(() => element.contains(page.touchpoint), 'it did not move in');
  const isHome = () => until(() => page.root.lastChild === page.touchpoint, 'it did not come back');
  return Object.assign(page, { a, b, microphone, isIn, isHome });
}

describe('with a modal dialog open', () => {
  it('can be tapped before first use, unseen by the dialog, and leaves no trace', async () => {
    const page = await withDialogs();
    const before = page.root.innerHTML;
    page.a.addEventListener('click', () => page.a.close());
    page.a.showModal();
    await page.isIn(page.a);
    await nextFrame();
    await tap(page.microphone);
    await page.listens();
    expect(page.a.open).to.equal(true);
    page.a.close();
    await page.isHome();
    expect(page.root.innerHTML).to.equal(before);
  });

  it('keeps the run of listening and the typed text, through nested dialogs', async () => {
    const page = await withDialogs();
    await page.say('city Leeds');
    await page.touchpoint.start();
    const box = () => page.touchpoint.shadowRoot.querySelector('voice-panel').shadowRoot.querySelector('input');
    box().value = 'half a thought';
    for (const [step, inside] of [
      [() => page.a.showModal(), page.a],
      [() => page.b.showModal(), page.b],
      [() => page.b.close(), page.a],
    ]) {
      step();
      await page.isIn(inside);
    }
    page.a.close();
    await page.isHome();
    await nextFrame();
    expect([page.speech.starts, page.speech.listening, box().value]).to.eql([1, true, 'half a thought']);
  });

  for (const [name, remove] of [
    ['removed', (dialog) => dialog.remove()],
    ['emptied and closed', (dialog) => (dialog.replaceChildren(), dialog.close())],
  ]) {
    it(`comes back when the dialog is ${name}`, async () => {
      const page = await withDialogs();
      await page.touchpoint.start();
      page.a.showModal();
      await page.isIn(page.a);
      remove(page.a);
      await page.isHome();
      expect([page.touchpoint.session === page.session, page.speech.listening]).to.eql([true, true]);
    });
  }

  it('stays away when the site removes it', async () => {
    const page = await withDialogs();
    await page.touchpoint.start();
    page.a.showModal();
    await page.isIn(page.a);
    page.touchpoint.remove();
    await until(() => !page.speech.listening);
    expect([page.touchpoint.isConnected, page.a.children.length]).to.eql([false, 1]);
  });

  it('joins a dialog that was open before it', async () => {
    const page = await withDialogs();
    page.touchpoint.remove();
    page.a.showModal();
    page.root.append(page.touchpoint);
    await page.isIn(page.a);
  });

  it("goes through the slot of a component's dialog", async () => {
    const page = await withDialogs('<div id="host"><button>In</button></div>');
    const host = page.root.querySelector('#host');
    host.attachShadow({ mode: 'open' }).innerHTML = '<dialog><slot></slot></dialog>';
    host.shadowRoot.firstChild.showModal();
    await page.isIn(host);
    await nextFrame();
    await tap(page.microphone);
    await page.listens();
    host.shadowRoot.firstChild.close();
    await page.isHome();
  });

  it('does not move for a dialog that is not modal', async () => {
    const page = await withDialogs();
    page.a.show();
    await nextFrame();
    expect(page.touchpoint.parentNode === page.root).to.equal(true);
  });
});
