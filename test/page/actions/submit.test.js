import { expect } from '@open-wc/testing';
import { findForms, problemsOf, submit } from '../../../src/page/actions/index.ts';
import { byId, clickOn, draw, speakInEach, submissions } from './setup.js';

const brief = (problems) => problems.map(({ name, missing }) => [name, missing]);

describe('forms', () => {
  speakInEach();

  it('ranks them, and picks the button that sends', () => {
    const page = draw(`<form role="search" aria-label="Search"><input id="q" type="search"></form>
      <form><h2>Order</h2><input aria-label="A"><button>Back</button><button>Apply coupon</button><button>Place order</button></form>
      <div id="loose"><input aria-label="B" value="b"><button>Send</button></div><form data-voice-private><input></form>`);
    const found = (...where) => findForms(...where).map(({ name, submitter }) => `${name}:${submitter?.name}`);
    expect(found()).to.eql(['Send:Send', 'Order:Place order', 'Search:undefined']);
    expect(found(byId('q'))[0]).to.equal('Search:undefined');
    expect(found(undefined, page.children[1])).to.eql(['Order:Place order']);
  });

  it('lists problems without giving away a secret or a private field', () => {
    draw(`<form id="f"><input aria-label="Name" required><input aria-label="Fine"><input aria-label="Mail" type="email" value="a">
      <input aria-label="Card number" value="4000 1234" aria-invalid="true" aria-errormessage="e"><p id="e">No card ends in 1234</p>
      <input data-voice-private aria-label="Diagnosis" type="email" value="gout"></form>`);
    const problems = problemsOf(byId('f'));
    expect(brief(problems)).to.eql([
      ['Name', true],
      ['Mail', false],
      ['Card number', false],
      ['', false],
    ]);
    expect(problems.map(({ id }) => !!id)).to.eql([true, true, false, false]);
    expect(JSON.stringify(problems)).not.to.match(/1234|gout|Diagnosis/);
    byId('f').noValidate = true;
    expect(brief(problemsOf(byId('f')))).to.eql([['Card number', false]]);
  });

  for (const message of [undefined, '「hunter..two」内の「.」の位置が間違っています。', 'Fel punkt i hunter..two']) {
    it(`quotes no part of a secret address when the browser says ${message ?? 'its own words'}`, () => {
      const page = draw('<form id="f"><input aria-label="Password" type="password" value="me@hunter..two"></form>');
      problemsOf(byId('f'));
      page.querySelector('input').type = 'email';
      if (message) Object.defineProperty(page.querySelector('input'), 'validationMessage', { value: message });
      expect(problemsOf(byId('f')).map((problem) => problem.message)).to.eql(['This value is not valid.']);
    });
  }
});

describe('submit', () => {
  speakInEach();

  for (const [handler, expected] of [
    ['', ['Send']],
    ['this.form.requestSubmit()', [null]],
    ['event.stopPropagation()', ['Send']],
    ['return false', []],
    ['this.disabled = true', []],
  ]) {
    it(`runs the handler “${handler}”, and never sends twice`, async () => {
      const sent = submissions(
        draw(`<form id="f"><input><button onclick="this.id = 'ran'; ${handler}">Send</button></form>`),
      );
      expect(await submit(byId('f'))).to.eql({ ok: true });
      expect([sent, !!byId('ran')]).to.eql([expected, true]);
    });
  }

  it('submits a form with no button, but not one whose button is disabled', async () => {
    const sent = submissions(
      draw('<form id="f"><input name="requestSubmit"></form><form id="g"><input><button disabled>Go</button></form>'),
    );
    expect([(await submit(byId('f'))).ok, (await submit(byId('g'))).error.code]).to.eql([true, 'cannot-submit']);
    expect(sent).to.eql([null]);
  });

  for (const name of ['Send', 'Onward']) {
    it(`says what is wrong and goes there, on “${name}”`, async () => {
      const sent = submissions(
        draw(`<form><input><input id="n" aria-label="Name" required><button>${name}</button></form>`),
      );
      const { error, problems } = await clickOn(name);
      expect([error.code, brief(problems)]).to.eql(['form-invalid', [['Name', true]]]);
      expect([sent, document.activeElement.id]).to.eql([[], 'n']);
    });
  }

  it('lets through the buttons that need no valid form', async () => {
    const sent = submissions(
      draw(
        '<form><input required><button formnovalidate>Save</button><button onclick="return false">Add a guest</button></form>',
      ),
    );
    expect([await clickOn('Save'), await clickOn('Add a guest'), sent]).to.eql([{ ok: true }, { ok: true }, ['Save']]);
  });

  it('checks the form for its scripted send button, and not for a button beside that', async () => {
    draw(`<form><input required><button type="button">Send code</button><button type="button">Apply</button>
      <button type="button">Place order</button></form>`);
    const codes = [];
    for (const name of ['Send code', 'Apply', 'Place order']) codes.push((await clickOn(name)).error?.code);
    expect(codes).to.eql([undefined, undefined, 'form-invalid']);
  });

  it('reports the page’s own errors, and is not stopped by old ones', async () => {
    draw(
      '<form id="f"><input id="z" aria-label="Zip" aria-errormessage="e"><p id="e"></p><button>Send</button></form>',
    );
    byId('f').onsubmit = (event) => {
      event.preventDefault();
      queueMicrotask(() => {
        byId('z').setAttribute('aria-invalid', !byId('z').value);
        byId('e').textContent = byId('z').value ? '' : 'Enter a zip';
      });
    };
    expect((await submit(byId('f'))).problems[0].message).to.equal('Enter a zip');
    byId('z').value = '1';
    expect(await submit(byId('f'))).to.eql({ ok: true });
  });

  it('reports an error that is only drawn beside its field', async () => {
    draw('<form id="f" novalidate><p><input aria-label="Zip"><span id="e" class="error"></span></p></form>');
    byId('f').onsubmit = () => !(byId('e').textContent = 'Enter a zip');
    expect((await submit(byId('f'))).problems[0]).to.include({ name: 'Zip', message: 'Enter a zip' });
  });

  it('does not take a reset or a thank-you for an error', async () => {
    draw('<form id="f"><input id="a" required><p id="e" role="alert"></p><button>Send</button></form>');
    byId('a').value = 'a';
    byId('f').onsubmit = (event) => {
      event.preventDefault();
      event.target.reset();
      byId('e').textContent = 'Thank you';
    };
    expect(await submit(byId('f'))).to.eql({ ok: true });
  });

  it('owns up when a hidden field stops the browser', async () => {
    draw('<form id="f"><input><input required hidden><button>Send</button></form>');
    expect((await submit(byId('f'))).error.code).to.equal('form-invalid');
  });

  it('sends fields that have no form through their button', async () => {
    draw('<div><input aria-label="A"><button onclick="this.id = `ran`">Send</button></div>');
    expect([await submit(findForms()[0].form), !!byId('ran')]).to.eql([{ ok: true }, true]);
  });
});
