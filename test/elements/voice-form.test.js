import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { hasFocus, mount, words } from './mount.js';

const INNER = '<form><label>Name <input name="name"></label></form>';
const FORM = `<voice-form>${INNER}</voice-form>`;

describe('<voice-form>', () => {
  it('shows its form and leaves the markup alone', async () => {
    const { form, show } = await mount(FORM);
    await show();
    expect(form.innerHTML).to.equal(INNER);
    expect(form.querySelector('input').checkVisibility()).to.equal(true);
  });

  it('limits every request to itself', async () => {
    const { form, part, show, called } = await mount(FORM);
    part('microphone').click();
    await form.sendText('name Ada');
    await show({ suggestions: ['Name Bo'] });
    part('suggestion').click();
    expect(called('start')[0][0]).to.equal(form);
    expect(called('sendText').map(([text, scope]) => [text, scope === form])).to.eql([
      ['name Ada', true],
      ['Name Bo', true],
    ]);
  });

  it('alone, shows the panel above its fields', async () => {
    const { form, panel, show } = await mount(FORM);
    await show({ scope: form });
    expect(panel().getBoundingClientRect().bottom).to.be.below(form.querySelector('input').getBoundingClientRect().top);
  });

  it('uses the panel of a touchpoint, and gets focus back from it', async () => {
    const { form, touchpoint, session, part } = await mount(`${FORM}<voice-touchpoint></voice-touchpoint>`);
    part('keyboard', form).focus();
    part('keyboard', form).click();
    await waitUntil(() => part('text-box', touchpoint) && hasFocus(part('text-box', touchpoint)));
    expect(form.shadowRoot.querySelectorAll('voice-panel')).to.have.length(0);
    session.close();
    await nextFrame();
    expect(hasFocus(part('keyboard', form))).to.equal(true);
  });

  it('rests while another form listens, and takes over at a tap', async () => {
    const { page, form, part, show, called } = await mount(FORM + FORM);
    const other = page.lastElementChild;
    await show({ scope: other, phase: 'listening' });
    expect([form, other].map((one) => words(part('microphone', one)))).to.eql(['Fill in by voice', 'Stop listening']);
    part('microphone', form).click();
    expect(called('stop')).to.have.length(1);
    expect(called('start')[0][0]).to.equal(form);
  });
});
