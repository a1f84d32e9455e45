import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { FULL_STATE, hasFocus, mount, tap } from './mount.js';

async function inField() {
  const mounted = await mount('<input aria-label="Name"><voice-touchpoint></voice-touchpoint>');
  const field = mounted.page.querySelector('input');
  field.focus();
  const typing = () => waitUntil(() => mounted.part('text-box') && hasFocus(mounted.part('text-box')));
  return { ...mounted, field, typing };
}

describe('focus', () => {
  it('stays in the field through a tap on the microphone, a failure and a suggestion', async () => {
    const { field, part, show, called } = await inField();
    await tap(part('microphone'));
    await show({ problem: FULL_STATE.problem, suggestions: ['Name Ada'] });
    await tap(part('suggestion'));
    expect([called('start').length, called('sendText').length, hasFocus(field)]).to.eql([1, 1, true]);
  });

  it('goes to the text box without the microphone, and back at Escape', async () => {
    const { field, session, part, called, typing } = await inField();
    await tap(part('keyboard'));
    await typing();
    expect(called('start')).to.eql([]);
    expect(called('noteFocus').map(([element]) => element === field)).to.eql([true]);
    await sendKeys({ press: 'Escape' });
    expect([session.state.open, hasFocus(field)]).to.eql([false, true]);
  });

  it('makes the whole round by keyboard', async () => {
    const { field, part, called, typing } = await inField();
    for (const press of ['Tab', 'Tab', 'Enter']) await sendKeys({ press });
    await typing();
    await sendKeys({ press: 'Escape' });
    expect(hasFocus(part('keyboard'))).to.equal(true);
    expect(called('noteFocus').map(([element]) => element === field)).to.eql([true]);
  });

  it('falls back to the microphone when the field has gone', async () => {
    const { field, part, typing } = await inField();
    await tap(part('keyboard'));
    await typing();
    field.remove();
    await sendKeys({ press: 'Escape' });
    expect(hasFocus(part('microphone'))).to.equal(true);
  });

  it('moves from a failed microphone to the text box', async () => {
    const { part, show } = await inField();
    part('microphone').focus();
    await show({ problem: FULL_STATE.problem });
    expect(hasFocus(part('text-box'))).to.equal(true);
  });

  it('is not lost with the button that had it', async () => {
    const { part, show } = await inField();
    await show({ suggestions: ['Name Ada'] });
    part('suggestion').focus();
    await show({ suggestions: [] });
    expect(hasFocus(part('text-box'))).to.equal(true);
  });

  it("closes at the visitor's Escape on the page, and not at a script's", async () => {
    const { field, session, show } = await inField();
    await show();
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Escape', bubbles: true }));
    expect(session.state.open).to.equal(true);
    await sendKeys({ press: 'Escape' });
    await nextFrame();
    expect([session.state.open, hasFocus(field)]).to.eql([false, true]);
  });
});
