import { expect } from '@open-wc/testing';
import { mountWithSpeech, until } from './speech-rig.js';

const ARTICLE = `<main><h2>Care</h2><p>Rinse it.</p><p data-voice-private>Code 4471.</p><h2>Repair</h2><p>Send it in.</p>
  <button onclick="this.id = 'clicked'">Pause</button><button onclick="this.id = 'clicked'">Next</button></main>`;

function mount(attributes) {
  const page = mountWithSpeech(attributes, ARTICLE);
  return Object.assign(page, {
    speaks: (text) =>
      until(
        () => page.speech.spoken.at(-1) === text && page.session.state.phase === 'speaking',
        `"${text}" is not spoken`,
      ),
    marked: () =>
      [...page.root.querySelectorAll('main *')]
        .filter((each) => each.getAnimations().length)
        .map((each) => each.textContent),
  });
}

describe('reading aloud', () => {
  it('shows, marks and speaks each passage once, and leaves the microphone off after typing', async () => {
    const page = mount();
    const texts = ['Care', 'Rinse it.', 'Repair', 'Send it in.'];
    expect(await page.say('read this page')).to.include({ status: 'done', reply: 'Care' });
    for (const text of texts) {
      await page.speaks(text);
      expect([page.session.state.reply, page.marked()]).to.eql([text, [text]]);
      page.speech.finish();
    }
    await until(() => !page.marked().length);
    expect([page.speech.spoken, page.speech.starts, page.session.state.phase]).to.eql([texts, 0, 'idle']);
  });

  it("pauses, resumes, skips and stops, whatever the page's buttons are called", async () => {
    const page = mount();
    await page.say('read this page');
    await page.speaks('Care');
    expect((await page.say('next')).reply).to.equal('Rinse it.');
    expect((await page.say('pause')).reply).to.equal('Paused.');
    expect((await page.say('continue')).reply).to.equal('Rinse it.');
    await page.speaks('Rinse it.');
    await page.say('stop');
    expect([page.marked(), page.root.querySelector('#clicked')]).to.eql([[], null]);
    expect((await page.say('resume')).status).to.equal('unrecognized');
  });

  it('reads one section, in captions when muted', async () => {
    const page = mount({ muted: '' });
    expect((await page.say('read this section', 'next')).reply).to.equal('Rinse it.');
    expect((await page.say('next')).reply).to.equal('That was the end.');
    expect((await page.say('read the repair section')).reply).to.equal('Repair');
    await until(() => page.session.state.reply === 'Send it in.');
    expect(page.speech.spoken).to.eql([]);
  }).timeout(10_000);

  for (const [cause, end] of Object.entries({
    'another turn': (page) => page.say('scroll down'),
    closing: (page) => page.session.close(),
  }))
    it(`ends with ${cause}`, async () => {
      const page = mount();
      await page.say('read this page');
      await page.speaks('Care');
      await end(page);
      expect(page.marked()).to.eql([]);
      expect((await page.say('resume')).status).to.equal('unrecognized');
      expect(page.speech.spoken).not.to.include('Rinse it.');
    });

  for (const attributes of [{}, { continuous: '' }])
    it(`listens between passages, never during one, with ${JSON.stringify(attributes)}`, async () => {
      const page = mount(attributes);
      await page.touchpoint.start();
      await page.hear('read this page');
      for (const text of ['Care', 'Rinse it.']) {
        await page.speaks(text);
        expect(page.speech.listening).to.equal(false);
        page.speech.finish();
        await page.listens();
      }
      await page.hear('stop');
      expect([page.marked(), page.session.state.staying]).to.eql([[], 'continuous' in attributes]);
    }).timeout(10_000);
});
