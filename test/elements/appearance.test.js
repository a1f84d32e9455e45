import { expect } from '@open-wc/testing';
import { setViewport } from '@web/test-runner-commands';
import { FULL_STATE, mount } from './mount.js';

const TOUCHPOINT = '<voice-touchpoint></voice-touchpoint>';
const size = (element) => [element.offsetWidth, element.offsetHeight];

async function violations(page) {
  await import('axe-core/axe.min.js');
  const found = await window.axe.run(page);
  return found.violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`);
}

describe('appearance', () => {
  afterEach(() => setViewport({ width: 800, height: 600 }));

  for (const scheme of ['light', 'dark']) {
    for (const tag of ['voice-touchpoint', 'voice-form']) {
      it(`<${tag}> has no axe violations in the ${scheme} theme`, async () => {
        await setViewport({ width: 800, height: 1100 });
        const { page, form, show } = await mount(`<${tag} style="--voice-color-scheme: ${scheme}"></${tag}>`);
        expect(await violations(page)).to.eql([]);
        await show({ phase: 'listening', scope: form ?? undefined });
        expect(await violations(page)).to.eql([]);
        await show({ ...FULL_STATE, phase: 'idle' });
        expect(await violations(page)).to.eql([]);
      }).timeout(30_000);
    }
  }

  for (const [width, height] of [
    [320, 568],
    [320, 256],
    [640, 360],
  ]) {
    for (const dir of ['ltr', 'rtl']) {
      it(`fits ${width} × ${height}, ${dir}`, async () => {
        await setViewport({ width, height });
        const { part, show } = await mount(`<div dir="${dir}">${TOUCHPOINT}</div>`);
        await show({ ...FULL_STATE, reply: 'x'.repeat(200) });
        for (const name of ['panel', 'close', 'text-box', 'send', 'microphone']) {
          const { left, right, top, bottom } = part(name).getBoundingClientRect();
          expect(left >= 0 && top >= 0 && right <= width && bottom <= height, name).to.equal(true);
        }
        const scroller = part('reply').parentElement;
        expect(scroller.scrollWidth).to.equal(scroller.clientWidth);
        expect(part('microphone').getBoundingClientRect().left < width / 2).to.equal(dir === 'rtl');
      });
    }
  }

  it("is untouched by the page's reset and by a transformed ancestor", async () => {
    const { page, part, show } = await mount();
    await show(FULL_STATE);
    const measure = () => [size(part('panel')), part('microphone').getBoundingClientRect().toJSON()];
    const before = measure();
    page.appendChild(document.createElement('style')).textContent = `
      html { font-size: 10px !important }
      div, voice-touchpoint { all: unset; display: block; font: italic 40px/3 serif; letter-spacing: 4px;
        text-transform: uppercase; white-space: pre; transform: translateX(5px); overflow: hidden }`;
    expect(measure()).to.eql(before);
  });

  it('takes custom properties and parts, and uses no style attribute', async () => {
    const { touchpoint, panel, part, show } = await mount(`${TOUCHPOINT}<style>
      voice-touchpoint { --voice-accent: rgb(1, 2, 3); --voice-panel-width: 300px }
      voice-touchpoint::part(reply), voice-touchpoint::part(panel) { color: rgb(4, 5, 6) }
    </style>`);
    await show(FULL_STATE);
    expect(getComputedStyle(part('microphone')).backgroundColor).to.equal('rgb(1, 2, 3)');
    expect(getComputedStyle(part('reply')).color).to.equal('rgb(4, 5, 6)');
    expect(panel().offsetWidth).to.equal(300);
    for (const { shadowRoot } of [touchpoint, panel()]) expect(shadowRoot.querySelector('[style]')).to.equal(null);
  });
});
