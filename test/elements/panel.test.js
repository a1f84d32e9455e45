import { expect, nextFrame } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { LIMITS } from '../../src/protocol/limits.ts';
import { FULL_STATE, mount, words } from './mount.js';

describe('the panel', () => {
  it('draws the state', async () => {
    const { part, show } = await mount();
    await show(FULL_STATE);
    expect(['transcript', 'reply', 'filled', 'problem', 'notice'].map((name) => words(part(name)))).to.eql([
      'You said: name Ada, age old',
      'Filled in Name.',
      'Name Ada Age Not changed',
      FULL_STATE.problem.message,
      FULL_STATE.notice,
    ]);
  });

  it('keeps text as text', async () => {
    const { panel, show } = await mount();
    const text = '<img src="data:,">';
    await show({
      transcript: { text, final: true },
      reply: `${text}.`,
      filled: [{ id: 'a', name: text, value: text, ok: true }],
      suggestions: [text],
      problem: { code: 'x', message: text },
      notice: text,
    });
    expect(panel().shadowRoot.querySelectorAll('img')).to.have.length(0);
    expect(panel().shadowRoot.textContent.split(text)).to.have.length(8);
  });

  it('drops the last reply as new words come in, but keeps a question', async () => {
    const { part, show } = await mount();
    await show({ transcript: { text: 'and', final: false }, reply: 'Which one?', status: 'asking' });
    expect(words(part('reply'))).to.equal('Which one?');
    await show({ status: 'done' });
    expect(part('reply')).to.equal(null);
  });

  it('scrolls to the reply after a long transcript', async () => {
    const { part, show } = await mount();
    await show({ transcript: { text: 'word '.repeat(400), final: true }, reply: 'Done.' });
    const [reply, scroller] = [part('reply'), part('reply').parentElement].map((box) => box.getBoundingClientRect());
    expect(reply.bottom).to.be.within(scroller.top, scroller.bottom);
  });

  it('sends a suggestion, dismisses the notice and closes', async () => {
    const { session, panel, part, show, called } = await mount();
    await show(FULL_STATE);
    part('suggestion').click();
    expect(called('sendText')).to.eql([['Age 30']]);
    part('notice').querySelector('button').click();
    expect(session.state).to.include({ notice: undefined, open: true });
    part('close').click();
    await nextFrame();
    expect(panel()).to.equal(null);
  });

  it('sends typed text and empties the box, but not blank text', async () => {
    const { part, show, called } = await mount();
    await show();
    part('text-box').focus();
    for (const type of [' go back', '  ']) {
      await sendKeys({ type });
      await sendKeys({ press: 'Enter' });
    }
    part('text-box').value = 'name Ada';
    part('send').click();
    expect(called('sendText')).to.eql([['go back'], ['name Ada']]);
    expect(part('text-box').value).to.equal('');
  });

  it('leaves Enter to an input method that is composing', async () => {
    const { part, show, called } = await mount();
    await show();
    part('text-box').value = 'にほん';
    part('text-box').dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', isComposing: true }));
    expect(called('sendText')).to.eql([]);
  });

  it('keeps text that is too long to be taken', async () => {
    const { part, show } = await mount();
    await show();
    part('text-box').value = 'a'.repeat(LIMITS.utteranceLength + 1);
    part('send').click();
    expect(part('text-box').value).to.have.length(LIMITS.utteranceLength + 1);
  });

  it('keeps keystrokes from the page', async () => {
    const { page, part, show } = await mount();
    const leaked = [];
    for (const type of ['keydown', 'keypress', 'keyup', 'beforeinput', 'input']) {
      page.addEventListener(type, () => leaked.push(type));
    }
    await show();
    part('text-box').focus();
    await sendKeys({ type: 'j/k' });
    expect([part('text-box').value, leaked]).to.eql(['j/k', []]);
  });
});
