import { expect, nextFrame } from '@open-wc/testing';
import { mount } from './mount.js';

const FIELD = '<input style="display: block; width: 100%">';
const space = (height) => `<div style="height: ${height}"></div>`;
const BEHIND_PANEL = space('calc(100vh - 170px)') + FIELD + space('200vh');
const LAYOUTS = {
  'a long page': BEHIND_PANEL,
  'a scrolling pane': `<div style="position: fixed; inset: 0; overflow: auto">${BEHIND_PANEL}</div>`,
  'a fixed bar': `<div style="position: fixed; inset: auto 0 140px">${FIELD}</div>${space('200vh')}`,
};
const ACTIVITIES = {
  focused: (field) => field.focus({ preventScroll: true }),
  filled: (field) => field.dispatchEvent(new Event('input', { bubbles: true })),
};

function covers(panel, field) {
  const [a, b] = [panel, field].map((element) => element.getBoundingClientRect());
  return a.top < b.bottom && b.top < a.bottom;
}

async function settle() {
  for (let frame = 0; frame < 3; frame++) await nextFrame();
}

describe('the floating panel', () => {
  afterEach(() => scrollTo(0, 0));

  for (const [layout, markup] of Object.entries(LAYOUTS)) {
    for (const [activity, act] of Object.entries(ACTIVITIES)) {
      it(`uncovers a field that is ${activity} in ${layout}`, async () => {
        const { page, panel, show } = await mount(`${markup}<voice-touchpoint></voice-touchpoint>`);
        const field = page.querySelector('input');
        await show();
        expect(covers(panel(), field), 'before').to.equal(true);
        act(field);
        await settle();
        expect(covers(panel(), field), 'after').to.equal(false);
        expect(field.getBoundingClientRect().top).to.be.within(0, innerHeight);
        expect(scrollY > 0, 'the page scrolled').to.equal(layout === 'a long page');
      });
    }
  }

  it('keeps off the focused field as it opens and as it grows', async () => {
    const { page, panel, show } = await mount(`${BEHIND_PANEL}<voice-touchpoint></voice-touchpoint>`);
    const field = page.querySelector('input');
    field.focus();
    for (const reply of ['', 'A long reply. '.repeat(20)]) {
      await show({ reply });
      await settle();
      expect(covers(panel(), field)).to.equal(false);
    }
  });

  it('uncovers a field that its command then scrolls behind the panel', async () => {
    const { page, session, panel, show } = await mount(
      `${space('100vh')}${BEHIND_PANEL}<voice-touchpoint></voice-touchpoint>`,
    );
    const field = page.querySelector('input');
    await show();
    session.dispatch('voice-command', {});
    ACTIVITIES.filled(field);
    await settle();
    scrollTo(0, innerHeight);
    expect(covers(panel(), field), 'before').to.equal(true);
    session.dispatch('voice-result', {});
    await settle();
    expect(covers(panel(), field), 'after').to.equal(false);
  });

  it('leaves the page alone when the field is clear', async () => {
    const { page, show } = await mount(`${FIELD}${space('200vh')}<voice-touchpoint></voice-touchpoint>`);
    page.querySelector('input').focus();
    await show();
    await settle();
    expect(scrollY).to.equal(0);
  });
});
