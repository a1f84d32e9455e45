import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { mount, words } from './mount.js';

const HELP = [
  { title: 'Fill in', entries: [{ say: 'City …', pattern: true, note: 'Any field' }, { say: 'Help me fill this in' }] },
  { title: 'Go', entries: Array.from({ length: 30 }, (_, index) => ({ say: `Go to chapter ${index}` })) },
];

async function showHelp({ show, part }) {
  await show({ help: HELP });
  await waitUntil(() => part('help').shadowRoot?.querySelector('h2'), 'help did not load', { timeout: 5000 });
  return part('help').shadowRoot;
}

describe('the panel', () => {
  it('has an undo button while there is something to undo', async () => {
    const { session, show, part } = await mount();
    const actions = [];
    session.act = (action) => actions.push(action);
    await show();
    expect(!!part('undo')).to.equal(false);
    await show({ canUndo: true });
    part('undo').click();
    expect(actions).to.eql(['page.undo']);
  });

  it('shows help that scrolls and closes, in which only sentences can be tapped', async () => {
    const widget = await mount();
    const help = await showHelp(widget);
    expect([...help.querySelectorAll('h3')].map(words)).to.eql(['Fill in', 'Go']);
    help.querySelector('li button').click();
    expect(widget.called('sendText')).to.eql([['Help me fill this in']]);
    const scroller = help.host.parentElement;
    expect(scroller.scrollHeight).to.be.above(scroller.clientHeight);
    help.querySelector('[part=close-help]').click();
    await nextFrame();
    expect([!!widget.part('help'), widget.session.state.open]).to.eql([false, true]);
  });

  it('shows eight options of a question, and the ways out last', async () => {
    const { show, panel } = await mount();
    await show({ status: 'asking', suggestions: ['Skip', ...'ABCDEFGHIJ'] });
    expect(words(panel().shadowRoot.querySelector('.suggestions'))).to.match(/A ?B.*H ?and 2 more ?Skip$/);
  });

  it('marks the mode, the wake phrase and a pause', async () => {
    const { show, part } = await mount();
    await show();
    expect(['mode', 'wake', 'paused'].filter((name) => part(name))).to.eql([]);
    await show({ mode: 'dictation', paused: 'tap' });
    expect([words(part('mode')), words(part('paused'))]).to.eql([
      'Dictation',
      'Tap the microphone to go on listening.',
    ]);
    await show({ mode: 'commands', asleep: 'hey shop' });
    expect([words(part('mode')), words(part('wake'))]).to.eql(['Commands only', 'Say “hey shop” first']);
  });

  for (const scheme of ['light', 'dark']) {
    it(`has no axe violations in these states in the ${scheme} theme`, async () => {
      await import('axe-core/axe.min.js');
      const widget = await mount(`<voice-touchpoint style="--voice-color-scheme: ${scheme}"></voice-touchpoint>`);
      const violations = async () => (await window.axe.run(widget.page)).violations.map(({ id }) => id);
      const suggestions = ['Skip', ...'ABCDEFGHIJ'];
      await widget.show({ canUndo: true, mode: 'commands', asleep: 'hey shop', paused: 'tap', suggestions });
      expect(await violations()).to.eql([]);
      await showHelp(widget);
      expect(await violations()).to.eql([]);
    }).timeout(30_000);
  }
});
