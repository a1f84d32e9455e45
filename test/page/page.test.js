import { expect, waitUntil } from '@open-wc/testing';
import { cleanUpAfterEach, draw, drawFrame, newPage, pause, shadow } from './setup.js';

const MARKUP = `<input aria-label="A"><x-b>${shadow('<input aria-label="B">')}</x-b><button>Other</button><voice-touchpoint>${shadow('<input>')}</voice-touchpoint>`;
const focusedIn = (page) => page.describe().fields.find(({ focused }) => focused)?.name;

function drawParts() {
  const [plain, host, button, widget] = draw(MARKUP).children;
  return { plain, host, button, inner: host.shadowRoot.firstChild, ours: widget.shadowRoot.firstChild };
}

describe('Page', () => {
  cleanUpAfterEach();

  it('describes the page as it is now, within a scope', () => {
    const { plain, host } = drawParts();
    const page = newPage();
    page.describe();
    plain.value = 'new';
    expect(page.describe().fields[0].value).to.equal('new');
    expect(page.describe(host).fields.map(({ name }) => name)).to.eql(['B']);
  });

  it('keeps the focused field while the visitor is in the widget', () => {
    const { inner, ours, button } = drawParts();
    inner.focus();
    const page = newPage();
    ours.focus();
    expect(focusedIn(page)).to.equal('B');
    button.focus();
    expect(focusedIn(page)).to.equal(undefined);
  });

  it('takes a note of focus that moved before it existed', () => {
    const { host, ours } = drawParts();
    ours.focus();
    const page = newPage();
    page.noteFocus(host);
    page.noteFocus(null);
    expect(focusedIn(page)).to.equal('B');
  });

  it('follows focus between scans while it watches', () => {
    const { plain, ours } = drawParts();
    const page = newPage();
    page.watch(() => {});
    plain.focus();
    ours.focus();
    expect(focusedIn(page)).to.equal('A');
    plain.focus();
    plain.blur();
    expect(focusedIn(page)).to.equal(undefined);
  });

  it('finds focus in a frame', async () => {
    (await drawFrame('<input aria-label="C">')).contentDocument.querySelector('input').focus();
    expect(focusedIn(newPage())).to.equal('C');
  });

  it('reports each kind of change once, and nothing after dispose', async () => {
    const { plain, inner, ours } = drawParts();
    const frame = await drawFrame('<p>Hello</p>');
    const page = newPage();
    let calls = 0;
    page.watch(() => calls++);
    const changes = [
      () => [1, 2, 3].forEach((title) => (plain.title = title)),
      () => inner.remove(),
      () => frame.contentDocument.body.append('more'),
      () => plain.dispatchEvent(new Event('input')),
      () => history.pushState(null, '', '#route'),
    ];
    for (const [index, change] of changes.entries()) {
      change();
      await waitUntil(() => calls > index, `change ${index}`, { timeout: 3000 });
    }
    ours.dispatchEvent(new Event('input', { composed: true }));
    await pause(250);
    plain.title = 'pending';
    await pause(0);
    page.dispose();
    plain.title = 'late';
    await pause(250);
    expect(calls).to.equal(changes.length);
  });

  it('reports a page that never stops changing, but not each change', async () => {
    const { plain } = drawParts();
    let [calls, changes] = [0, 0];
    newPage().watch(() => calls++);
    while (calls < 2) {
      plain.title = changes++;
      await pause(5);
    }
    expect(changes).to.be.above(calls);
  });
});
