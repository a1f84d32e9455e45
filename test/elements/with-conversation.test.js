import { expect, fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendKeys } from '@web/test-runner-commands';
import { tap, words } from './mount.js';

const FIELD = '<label>Email <input type="email"></label>';

async function pageWith(markup) {
  await nextFrame();
  return fixture(`<div>${markup}</div>`);
}

const inPanel = (element, selector) =>
  element.shadowRoot.querySelector('voice-panel')?.shadowRoot.querySelector(selector);

describe('the elements with the real conversation', () => {
  it('have the reply on screen when sendText() resolves, and leave focus alone', async () => {
    const page = await pageWith(`${FIELD}<button>Go</button><voice-touchpoint muted></voice-touchpoint>`);
    const touchpoint = page.lastElementChild;
    page.querySelector('button').focus();
    const { reply } = await touchpoint.sendText('email ada at example dot com');
    expect(page.querySelector('input').value).to.equal('ada@example.com');
    expect(words(inPanel(touchpoint, '.reply'))).to.equal(reply);
    expect(document.activeElement.localName).to.equal('button');
    expect((await touchpoint.getContext()).fields.map(({ name }) => name)).to.eql(['Email']);
  });

  it("fill only a form's own fields", async () => {
    const page = await pageWith(`${FIELD}<voice-form muted><form>${FIELD}</form></voice-form>`);
    await page.lastElementChild.sendText('email ada at example dot com');
    expect([...page.querySelectorAll('input')].map(({ value }) => value)).to.eql(['', 'ada@example.com']);
  });

  it('send typed text to the field that the visitor came from', async () => {
    const page = await pageWith(`${FIELD}${FIELD}<voice-touchpoint muted></voice-touchpoint>`);
    const touchpoint = page.lastElementChild;
    const fields = [...page.querySelectorAll('input')];
    await tap(fields[1]);
    await tap(touchpoint.shadowRoot.querySelector('[part=keyboard]'));
    await waitUntil(() => inPanel(touchpoint, 'input:focus'), 'no text box', { timeout: 5000 });
    await sendKeys({ type: 'ada@example.com' });
    await sendKeys({ press: 'Enter' });
    await waitUntil(() => inPanel(touchpoint, '.reply'), 'no reply', { timeout: 5000 });
    expect(fields.map(({ value }) => value)).to.eql(['', 'ada@example.com']);
  });
});
