import { expect, nextFrame } from '@open-wc/testing';
import { hideNumbers, numbered, showNumbers } from '../../../src/page/actions/index.ts';
import { override } from '../../support/override.js';
import { byId, draw, drawFrame, speakInEach, target, targetNames } from './setup.js';

/** Shows the numbers, and gives the badges from their closed root. */
function badgesOf(targets) {
  const { attachShadow } = Element.prototype;
  let root;
  const spy = override(Element.prototype, 'attachShadow', function (options) {
    return (root = attachShadow.call(this, options));
  });
  showNumbers(targets);
  spy.restore();
  return [...root.querySelectorAll('span')];
}
const top = (element) => element.getBoundingClientRect().top;

describe('numbers', () => {
  speakInEach();

  it('labels what a pointer could reach, and stays out of the scan', () => {
    draw(`<button>A</button><p style="position:relative"><button>Covered</button><i style="position:absolute;inset:0"></i></p>
      <a href="/b">B</a> <a href="/b">B</a><p style="margin-top:4000px"><button>Far</button></p>`);
    const before = targetNames();
    expect(showNumbers()).to.equal(3);
    expect([0, 1, 2, 3, 4].map((number) => numbered(number)?.name)).to.eql([undefined, 'A', 'B', 'B', undefined]);
    expect([targetNames(), showNumbers()]).to.eql([before, 3]);
    hideNumbers();
    expect([numbered(1), document.querySelector('[data-voice-numbers]')]).to.eql([undefined, null]);
  });

  it('follows scrolling with no mutation of the page, until hidden', async () => {
    draw('<div id="s" style="height:200px;overflow:auto"><button style="margin:100px 40px 900px">A</button></div>');
    const [badge] = badgesOf([target('A')]);
    const before = top(badge);
    let mutations = 0;
    const observer = new MutationObserver(() => mutations++);
    observer.observe(document, { subtree: true, attributes: true, childList: true });
    const scrollTo = async (offset) => {
      byId('s').scrollTop = offset;
      for (let frame = 0; frame < 3; frame++) await nextFrame();
    };
    await scrollTo(50);
    observer.disconnect();
    expect([before - top(badge), mutations]).to.eql([50, 0]);
    hideNumbers();
    const { cssText } = badge.style;
    await scrollTo(0);
    expect(badge.style.cssText).to.equal(cssText);
  });

  it('is in the top layer over a modal', () => {
    draw('<button>Behind</button><dialog id="d"><button>Within</button></dialog>');
    byId('d').showModal();
    const badges = badgesOf();
    expect([badges.length, badges[0].parentElement.matches(':popover-open')]).to.eql([1, true]);
  });

  it('never puts a badge on a neighbour', () => {
    const page = draw(`<p style="margin:40px">${'<button>Yes</button><button>No</button><br>'.repeat(3)}</p>`);
    const buttons = [...page.querySelectorAll('button')];
    badgesOf().forEach((badge, index) => {
      const { x, y, width, height } = badge.getBoundingClientRect();
      expect(buttons.indexOf(document.elementFromPoint(x + width / 2, y + height / 2))).to.be.oneOf([-1, index]);
    });
  });

  it('places a badge over a frame', async () => {
    const frame = await drawFrame('<button style="margin:40px">A</button>', draw('<p style="height:200px"></p>'));
    expect(top(badgesOf()[0]) - top(frame)).to.be.within(20, 45);
  });
});
