import { expect } from '@open-wc/testing';
import {
  findPager,
  focusField,
  focusStep,
  listHeadings,
  scroll,
  scrollToHeading,
} from '../../../src/page/actions/index.ts';
import { byId, draw, drawFrame, fields, newPage, shadow, speakInEach } from './setup.js';

const TALL = '<div style="height:4000px"></div>';
const go = async (direction, from) => (await scroll({ direction }, from)).error?.code ?? 'ok';

describe('scroll', () => {
  speakInEach();

  it('moves the document at once, and says when it cannot', async () => {
    draw(`<style>html{scroll-behavior:smooth}</style><div style="height:60px;overflow:auto">${TALL}</div>${TALL}`);
    expect([await go('up'), await go('down'), scrollY > 100]).to.eql(['at-end', 'ok', true]);
    expect([await go('bottom'), await go('down'), await go('right')]).to.eql(['ok', 'at-end', 'at-end']);
    expect([await go('top'), scrollY, await go('round')]).to.eql(['ok', 0, 'invalid-command']);
  });

  it('moves an app’s main pane, or the one around focus', async () => {
    draw(`<div style="position:fixed;inset:0;display:flex"><div id="s" style="width:100px;overflow:auto"><input id="i" size="2">${TALL}</div>
      <div id="m" style="flex:1;overflow:auto">${TALL}</div></div>`);
    await go('down');
    expect([byId('s').scrollTop, byId('m').scrollTop > 0]).to.eql([0, true]);
    await go('down', byId('i'));
    expect(byId('s').scrollTop).to.be.above(0);
  });

  it('moves a modal, and never the page behind it', async () => {
    draw(`${TALL}<dialog id="d" style="width:200px">${TALL}</dialog>`);
    byId('d').showModal();
    expect([await go('bottom'), await go('down'), scrollY]).to.eql(['ok', 'at-end', 0]);
  });

  it('moves the wrapper of a tall modal', async () => {
    draw(
      `<div id="w" style="position:fixed;inset:0;overflow:auto"><div role="dialog" aria-modal="true">${TALL}</div></div>`,
    );
    expect([await go('down'), byId('w').scrollTop > 0]).to.eql(['ok', true]);
  });

  it('moves a frame that is the page', async () => {
    const frame = await drawFrame(TALL);
    expect([await go('down'), frame.contentWindow.scrollY > 0]).to.eql(['ok', true]);
  });

  it('brings a heading clear of a sticky header, and focuses it', () => {
    draw(`<header style="position:sticky;top:0;height:90px"></header>${TALL}<h2 id="h">Returns <a href="#h">#</a></h2>
      <h2 hidden>Gone</h2><h2 data-voice-private>Private</h2>${TALL}`);
    expect(listHeadings().map(({ name }) => name)).to.eql(['Returns']);
    expect([scrollToHeading(byId('h')), document.activeElement.id]).to.eql([{ ok: true }, 'h']);
    expect(byId('h').getBoundingClientRect().top).to.be.within(90, 120);
    expect(scrollToHeading(byId('h').nextElementSibling).error.code).to.equal('stale-target');
  });
});

describe('focus', () => {
  speakInEach();

  it('steps through fields in tab order', () => {
    draw(`<input aria-label="Second"><input aria-label="First" tabindex="1"><input aria-label="Off" disabled>
      <fieldset><legend>Size</legend><input type="radio" name="s"><input id="m" type="radio" name="s" checked></fieldset>
      <input aria-label="Private" data-voice-private><input aria-label="Password" type="password">
      <x-a>${shadow('<input aria-label="Inner">')}</x-a>`);
    const walk = (step, count) =>
      Array.from({ length: count }, () => focusStep(step)).map(({ name, error }) => name ?? error.code);
    expect(walk(1, 6)).to.eql(['First', 'Second', 'Size', 'Password', 'Inner', 'at-end']);
    expect([walk(-1, 2), document.activeElement.id]).to.eql([['Password', 'Size'], 'm']);
  });

  it('starts from any element, and stays in a scope', () => {
    draw('<input aria-label="A"><button id="b">B</button><p id="p"><input aria-label="C"></p><input aria-label="D">');
    expect(focusStep(1, byId('b')).name).to.equal('C');
    expect(focusStep(1, undefined, byId('p')).error.code).to.equal('at-end');
  });

  for (const markup of [
    '<input value="a@b">',
    '<input type="email" value="a@b">',
    '<textarea>a@b</textarea>',
    '<div contenteditable><p>a@b</p></div>',
  ]) {
    it(`puts the caret at the end of ${markup}`, () => {
      draw(TALL + markup);
      const page = newPage();
      expect(focusField(fields()[0].id)).to.eql({ ok: true });
      document.execCommand('insertText', false, 'c');
      expect(page.describe().fields[0]).to.include({ value: 'a@bc', focused: true, inView: true });
      expect(page.focused() === document.activeElement).to.equal(true);
    });
  }

  it('refuses a field that has gone', () => {
    const page = draw('<input>');
    const { id } = fields()[0];
    page.hidden = true;
    expect([focusField(id).error.code, focusField('x').error.code]).to.eql(['field-unavailable', 'unknown-field']);
  });
});

describe('findPager', () => {
  speakInEach();
  const CAROUSEL = '<div class="carousel"><button>Previous</button><button>Next</button></div>';

  for (const markup of [
    `${CAROUSEL}<a id="p" rel="prev" href="/1">Intro</a><a id="n" rel="next" href="/3">Usage</a>`,
    `${CAROUSEL}<form><button id="p" type="button">Back</button><button id="n">Continue to payment</button></form>`,
    '<nav class="pagination"><a href="/0">«</a><a id="p" href="/1">‹</a><a id="n" href="/3">›</a><a href="/9">»</a></nav>',
    '<nav aria-label="Pagination"><a id="p" href="/1">1</a><b aria-current="page">2</b><a id="n" href="/3">3</a></nav>',
    ...['Anterior|Siguiente', '‹ Précédent|Page suivante', 'Zurück|Weiter', 'Voltar|Próxima', 'पिछला|अगला'].map(
      (pair) => `<button id="p">${pair.replace('|', '</button><button id="n">')}</button>`,
    ),
  ]) {
    it(`finds both ways in ${markup.replace(CAROUSEL, '')}`, () => {
      draw(markup);
      expect([findPager(-1)?.element.id, findPager(1)?.element.id]).to.eql(['p', 'n']);
    });
  }

  it('takes nothing that only sounds like one', () => {
    draw(`<a href="/a">Next day delivery</a><a href="#">Back to top</a><button>Next month</button><a href="/b">Back to school</a>
      <button>Continue with Google</button><button disabled>Next</button><a href="/c">Previous orders</a>`);
    expect([findPager(-1)?.name, findPager(1)?.name]).to.eql([undefined, undefined]);
  });
});
