import { expect, nextFrame } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { mountWithSpeech, until } from '../conversation/speech-rig.js';

function mount(attributes) {
  const page = mountWithSpeech({ muted: '', ...attributes });
  const find = (selector) => page.touchpoint.shadowRoot.querySelector(selector);
  const seen = [];
  page.root.addEventListener('voice-lifecycle', ({ detail }) => seen.push(detail));
  const steps = () => seen.map(({ type, step }) => (step ? `${type} ${step}` : type));
  return Object.assign(page, { find, steps });
}

describe('what the page can ask of the touchpoint', () => {
  it('greets, says, clarifies and tells of each step', async () => {
    const page = mount();
    page.touchpoint.prompts = { greeting: { fr: 'Bonjour.', en: ['Hello.'] }, clarification: 'Pardon?' };
    await page.touchpoint.start();
    await page.hear('purple giraffes dance');
    await page.touchpoint.say('Your tea is ready.');
    page.touchpoint.lang = 'en-GB';
    page.touchpoint.hide();
    expect(page.details('voice-reply').map(({ text }) => text)).to.eql(['Hello.', 'Pardon?', 'Your tea is ready.']);
    expect(page.steps()).to.eql([
      'opened',
      'ready',
      'permission',
      'onboarding shown',
      'unrecognized',
      'language',
      'closed',
    ]);
    expect([page.touchpoint.hidden, page.speech.listening]).to.eql([true, false]);
  });

  it('shows a nudge as text, until it is dismissed or taken up', async () => {
    const page = mount();
    await page.touchpoint.nudge({ de: 'Sprich', en: '<b>Speak</b>' });
    expect(page.find('.nudge').textContent.trim()).to.equal('<b>Speak</b>');
    page.find('.nudge .quiet').click();
    await page.touchpoint.nudge();
    page.find('.nudge .words').click();
    await page.listens();
    expect(page.find('.nudge')).to.equal(null);
    expect(page.steps().filter((step) => step.startsWith('nudge'))).to.eql(
      ['shown', 'dismissed', 'shown', 'accepted'].map((step) => `nudge ${step}`),
    );
  });

  it('takes a corner, and is dragged without being tapped', async () => {
    const page = mount({ position: 'top-left', movable: '' });
    await until(() => page.find('[data-top] .microphone'));
    const box = () => page.find('.microphone').getBoundingClientRect();
    const [x, y] = [box().x + 20, box().y + 20].map(Math.round);
    expect(Math.max(x, y)).to.be.below(60);
    await sendMouse({ type: 'move', position: [x, y] });
    await sendMouse({ type: 'down' });
    await sendMouse({ type: 'move', position: [x + 100, y + 150] });
    await sendMouse({ type: 'up' });
    await nextFrame();
    expect(box().x + 20).to.be.closeTo(x + 100, 2);
    expect(box().y + 20).to.be.closeTo(y + 150, 2);
    expect(page.session.state.open).to.equal(false);
  });

  it('uses the site’s own trigger in place of its buttons', async () => {
    const page = mount();
    page.touchpoint.innerHTML = '<button slot="trigger">Talk</button>';
    await page.touchpoint.updateComplete;
    await until(() => !page.find('.launcher'));
    page.touchpoint.firstChild.click();
    await page.listens();
    page.touchpoint.firstChild.click();
    expect(page.speech.listening).to.equal(false);
  });
});
