import { expect, waitUntil } from '@open-wc/testing';
import { collectAssist } from '../../../src/conversation/assist/collect.ts';
import { sharePageText, sharesPageText } from '../../../src/conversation/assist/sharing.ts';
import { block, select } from '../../page/assist/setup.js';
import { override } from '../../support/override.js';
import { mountPage, onCleanUp } from '../../support/widget.js';

/** As visitors' browsers hold it. Every later version must still read it. */
const STORED = ['voice-touchpoint:sharing:v1', '{"pageText":false}'];
const PAGE = `<p>Article</p>${block({ name: 'Marked up' })}<voice-assist></voice-assist>
  <label>City <input value="Lyon"></label><label>Size <select><option>S</option><option selected>M</option></select></label>`;
const until = (test) => waitUntil(test, '', { timeout: 8000 });

async function openPrivacy(page) {
  await page.say('what is missing');
  const panel = page.touchpoint.shadowRoot.querySelector('voice-panel').shadowRoot;
  panel.querySelector('[part=privacy-button]').click();
  await until(() => panel.querySelector('voice-privacy')?.shadowRoot.querySelector('summary'));
  const view = panel.querySelector('voice-privacy').shadowRoot;
  view.querySelector('summary').click();
  const text = () => view.querySelector('pre').textContent;
  await until(() => text().startsWith('{'));
  return { panel, view, shown: () => JSON.parse(text()) };
}

describe('sharing the text of the page', () => {
  afterEach(() => localStorage.removeItem(STORED[0]));

  it('is off for a stored refusal: providers and answers on the page go on', async () => {
    localStorage.setItem(...STORED);
    const { root, touchpoint } = mountPage(PAGE);
    select(root, 0, root, 1);
    root.querySelector('voice-assist').provide((assist) => {
      assist.extras.saw = [assist.text ?? '', assist.structuredData.length];
      assist.selection = 'Given';
    });
    const { assist, url } = await touchpoint.getContext();
    expect(assist).to.eql({ structuredData: [], webUri: url, extras: { saw: ['', 0] } });
    expect((await collectAssist('own')).text).to.equal('Article');
  });

  it('takes an unreadable record for a refusal, and holds a choice that cannot be stored', () => {
    expect(sharesPageText()).to.equal(true);
    localStorage.setItem(STORED[0], '{');
    expect(sharesPageText()).to.equal(false);
    localStorage.removeItem(STORED[0]);
    onCleanUp(() => (sharePageText(true), localStorage.removeItem(STORED[0])));
    onCleanUp(
      override(Storage.prototype, 'setItem', () => {
        throw new Error('Full');
      }).restore,
    );
    sharePageText(false);
    expect(sharesPageText()).to.equal(false);
  });

  it('has a switch in the panel, beside what an agent would get', async () => {
    const page = mountPage(PAGE);
    const { panel, view, shown } = await openPrivacy(page);
    expect(shown().assist.text).to.equal('Article');
    expect(shown().fields[0]).to.include({ name: 'City', filled: true });
    expect(JSON.stringify(shown())).not.to.match(/Lyon|selected/);
    await import('axe-core/axe.min.js');
    await Promise.all(panel.host.getAnimations().map(({ finished }) => finished));
    expect((await window.axe.run(page.touchpoint)).violations.map(({ id }) => id)).to.eql([]);

    view.querySelector('[role=switch]').click();
    await until(() => !shown().assist.text);
    expect(shown().assist.structuredData).to.eql([]);
    expect(localStorage.getItem(STORED[0])).to.equal(STORED[1]);

    await page.say('city Nice');
    expect(panel.querySelector('voice-privacy')).to.equal(null);
    expect(page.details('voice-context').at(-1).assist).not.to.have.property('text');
  }).timeout(30_000);

  it('shows the values where the site has agent-values', async () => {
    const { shown } = await openPrivacy(mountPage(PAGE, { muted: '', 'agent-values': '' }));
    expect(shown().fields.map(({ value }) => value)).to.eql(['Lyon', 'M']);
  });
});
