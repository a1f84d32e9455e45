import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import { listPassages } from '../../../src/page/assist/passages.ts';
import { mountPage, onCleanUp } from '../../support/widget.js';
import { assistOf, block, select } from './setup.js';

describe('the text of the page', () => {
  it('is the visible main content, in reading order', async () => {
    const { text } = await assistOf(`<header>Shop</header><nav><a href="/">Home</a></nav><h1>Kettle</h1>
      <main><p>Boils <b>fast</b>.<br>Quiet.</p><p hidden>Old</p><button>Buy</button>
        <h2><button>Care</button></h2><div>Before<p>Descale</p>after</div>
        <details><summary>More</summary>Folded<p>Away</p></details>
        <table><tr><th>Volume</th><td>1 l</td></tr></table></main><p>Outside</p><footer>Legal</footer>`);
    expect(text).to.equal('# Kettle\nBoils fast. Quiet.\n## Care\nBefore\nDescale\nafter\nMore\nVolume 1 l');
    const [title, first] = listPassages();
    expect(title).to.include({ level: 1, text: 'Kettle' });
    expect(first).to.include({ heading: 'Kettle', element: document.querySelector('main p') });
  });

  it('keeps the headings of a page that is too long', async () => {
    const { text } = await assistOf(`<h1>First</h1>${`<p>${'word '.repeat(200)}</p>`.repeat(40)}<h2>Last</h2>`);
    expect(text.length).to.be.within(19_000, 20_000);
    expect(text.endsWith('\n## Last')).to.equal(true);
  });

  it('gives the canonical address', async () => {
    expect((await assistOf('<link rel="canonical" href="/k?id=2">')).webUri).to.equal(`${location.origin}/k?id=2`);
  });
});

describe('the selection', () => {
  const selection = async ({ touchpoint }) => (await touchpoint.getContext()).assist.selection;

  it('is kept when the visitor turns to the text box, until they drop it on the page', async () => {
    const page = mountPage('<p>One two</p><p>three four</p><button>Other</button>');
    const [first, second, button] = page.root.children;
    select(first.firstChild, 4, second.firstChild, 5);
    await page.touchpoint.updateComplete;
    const { shadowRoot } = page.touchpoint;
    shadowRoot.querySelector('[part=keyboard]').click();
    await waitUntil(() => shadowRoot.querySelector('voice-panel')?.shadowRoot?.activeElement, '', { timeout: 8000 });
    getSelection().removeAllRanges();
    await nextFrame();
    expect(await selection(page)).to.equal('two\nthree');
    button.focus();
    select(first.firstChild, 1, first.firstChild, 1);
    await waitUntil(async () => (await selection(page)) === undefined);
  });

  it('is read inside a shadow root', async () => {
    const page = mountPage('<div></div>');
    const shadow = page.root.firstChild.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<p>Deep words</p>';
    select(shadow.firstChild.firstChild, 0, shadow.firstChild.firstChild, 4);
    expect(await selection(page)).to.equal('Deep');
  });
});

describe('what is withheld', () => {
  it('reaches the context by no route', async () => {
    const { root, touchpoint } = mountPage(`<article itemscope itemref="far" vocab="https://schema.org/" typeof="Thing">
      <p itemprop="name" property="name">Open <span data-voice-private>LEAK1</span></p>
      <div data-voice-private><h2>LEAK2</h2>${block({ name: 'LEAK3' })}<b id="far" itemprop="a" property="a">LEAK4</b>
        <p itemscope typeof="Thing"><meta itemprop="b" property="b" content="LEAK5"></p><div id="host"></div></div>
      <div itemprop="form" property="form"><textarea itemprop="c" property="c">LEAK6</textarea>
        <input type="password" itemprop="d" property="d" content="LEAK7" value="LEAK7">
        <select itemprop="e"><option>LEAK8</option></select><div contenteditable><b itemprop="f">LEAK9</b></div>
        <div><span>LEAK10</span><input role="combobox" aria-label="City"></div>
        <div><i>LEAK11</i><input autocomplete="one-time-code" style="opacity:0"></div>
        <input aria-invalid="true" aria-describedby="why"><p id="why">LEAK12 is wrong</p></div></article>`);
    root.querySelector('#host').attachShadow({ mode: 'open' }).innerHTML = `<p>LEAK13</p>${block({ a: 'LEAK14' })}`;
    select(root, 0, root, 1);
    const { assist } = await touchpoint.getContext();
    expect(JSON.stringify(assist)).not.to.contain('LEAK');
    expect([assist.text, assist.selection, ...assist.structuredData.map(({ name }) => name)]).to.eql(
      Array(4).fill('Open'),
    );
  });

  it('is all that is automatic, when <html> is private', async () => {
    document.documentElement.toggleAttribute('data-voice-private', true);
    onCleanUp(() => document.documentElement.removeAttribute('data-voice-private'));
    const { root, touchpoint } = mountPage(`<p>Text</p>${block({ a: 1 })}<voice-assist></voice-assist>`);
    root.querySelector('voice-assist').provide((assist) => assist.structuredData.push({ b: 2 }));
    select(root, 0, root, 1);
    const { assist, url } = await touchpoint.getContext();
    expect(assist).to.eql({ structuredData: [{ b: 2 }], webUri: url });
  });
});
