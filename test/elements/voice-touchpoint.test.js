import { expect, nextFrame } from '@open-wc/testing';
import { mount, words } from './mount.js';

const COMMAND = { classification: 'custom', action: 'wave' };

describe('<voice-touchpoint>', () => {
  it('hands its attributes and properties to the session, as they are now', async () => {
    const { touchpoint, session } = await mount('<voice-touchpoint lang="en-GB" muted on-device></voice-touchpoint>');
    expect(session.lead.settings()).to.include({ lang: 'en-GB', muted: true, onDevice: true });
    const changes = { lang: 'fr', muted: false, onDevice: false, recognizer: {}, synthesizer: {} };
    Object.assign(touchpoint, changes);
    expect(session.lead.settings()).to.include(changes);
  });

  it('keeps commands that were added before it was connected', async () => {
    const { page, form } = await mount('<voice-form></voice-form>');
    const touchpoint = document.createElement('voice-touchpoint');
    touchpoint.commands.add('wave', () => {});
    page.append(touchpoint);
    expect(form.session.lead.commands.all().map(({ name }) => name)).to.eql(['wave']);
  });

  it('says why it cannot work outside the page', async () => {
    const touchpoint = document.createElement('voice-touchpoint');
    for (const method of ['start', 'sendText', 'getContext']) {
      const error = await touchpoint[method]('hello').catch((thrown) => thrown);
      expect(error.message, method).to.contain('<voice-touchpoint> is not in the page');
    }
    const { ok, error } = await touchpoint.execute(COMMAND);
    expect([ok, error.code]).to.eql([false, 'not-connected']);
    expect(() => touchpoint.stop()).not.to.throw();
  });

  it('can be loaded twice', async () => {
    const first = customElements.get('voice-touchpoint');
    await import('../../src/define.ts?again');
    expect(customElements.get('voice-touchpoint')).to.equal(first);
  });

  it('draws nothing when headless', async () => {
    const { touchpoint, session } = await mount('<voice-touchpoint headless></voice-touchpoint>');
    session.open();
    await nextFrame();
    expect(touchpoint.shadowRoot.querySelectorAll(':not(style)')).to.have.length(0);
  });

  it('keeps the conversation, and its place on top, when it is moved', async () => {
    const { page, touchpoint, part, show } = await mount();
    await show({ reply: 'Done.' });
    page.appendChild(document.createElement('div')).append(touchpoint);
    await show({ suggestions: ['Go back'] });
    expect([words(part('reply')), words(part('suggestion'))]).to.eql(['Done.', 'Go back']);
    expect(part('launcher').parentElement.matches(':popover-open')).to.equal(true);
  });

  it('lets a second touchpoint take over only when the first has gone', async () => {
    const { page, touchpoint, part, show } = await mount('<voice-touchpoint></voice-touchpoint>'.repeat(2));
    const second = page.lastElementChild;
    await show({ reply: 'Done.' });
    expect(second.shadowRoot.querySelectorAll('button, voice-panel')).to.have.length(0);
    touchpoint.remove();
    await show();
    expect(words(part('reply', second))).to.equal('Done.');
  });

  describe('microphone button', () => {
    const cases = [
      ['idle', 'Start voice input', { start: 1, stop: 0 }],
      ['listening', 'Stop listening', { start: 0, stop: 1 }],
      ['speaking', 'Interrupt and speak', { start: 1, stop: 1 }],
    ];
    for (const [phase, name, expected] of cases) {
      it(`is "${name}" when ${phase}, and acts inside the tap`, async () => {
        const { part, show, called } = await mount();
        await show({ phase });
        expect(part(phase).getAttribute('aria-label')).to.equal(name);
        part('microphone').click();
        expect({ start: called('start').length, stop: called('stop').length }).to.eql(expected);
      });
    }
  });

  describe('voice-execute', () => {
    const pages = {
      'a touchpoint': '<voice-touchpoint></voice-touchpoint>',
      'a form alone': '<voice-form></voice-form>',
      'two touchpoints and a form': '<voice-touchpoint></voice-touchpoint>'.repeat(2) + '<voice-form></voice-form>',
    };
    for (const [name, markup] of Object.entries(pages)) {
      it(`runs once with ${name}, and not after it has left`, async () => {
        const { page, called } = await mount(`${markup}<p></p>`);
        const ask = (from) => from.dispatchEvent(new CustomEvent('voice-execute', { detail: COMMAND, bubbles: true }));
        page.addEventListener('voice-execute', (event) => event.stopPropagation());
        ask(page.querySelector('p'));
        page.replaceChildren();
        ask(page);
        expect(called('execute')).to.eql([[COMMAND]]);
      });
    }
  });

  describe('live region', () => {
    it('is there and empty from the start, and carries each reply and problem once', async () => {
      const { touchpoint, show } = await mount();
      const region = touchpoint.shadowRoot.querySelector('[role=status]');
      const heard = [region.textContent];
      const steps = [
        { reply: 'Done.', filled: [] },
        { phase: 'thinking' },
        { phase: 'idle', filled: [] },
        { problem: { code: 'no-speech', message: 'Nothing was heard.' } },
        { problem: undefined, phase: 'listening' },
      ];
      for (const step of steps) {
        await show(step);
        heard.push(region.textContent);
      }
      expect(heard).to.eql(['', 'Done.', '', 'Done.', 'Nothing was heard.', '']);
    });
  });
});
