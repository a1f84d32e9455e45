import { expect } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage, onCleanUp } from '../support/widget.js';

const ORDER = `<form><label>City <input name="city" required></label><label>Notes <textarea name="notes"></textarea></label><button>Place order</button></form>
  <button type="button" onclick="this.dataset.hit = 1">Delete account</button> <a href="/close" data-method="delete">Close my account</a>`;

describe('submitting', () => {
  for (const said of [
    'submit',
    'Submit the form, please.',
    'send it',
    'click place order',
    'place order',
    'press enter',
    'city Akron and submit',
  ]) {
    it(`needs a yes after "${said}"`, async () => {
      const page = mountPage(ORDER);
      const turn = await page.say('city Dayton', said);
      expect([turn.status, page.followed]).to.deep.equal(['asking', []]);
      expect(page.details('voice-command').filter(({ action }) => action)).to.deep.equal([]);
      expect((await page.say('Yes, please.')).status).to.equal('done');
      await page.say('yes');
      expect(page.followed).to.deep.equal(['submit']);
    });
  }

  for (const answers of [
    ['no'],
    ['no thanks', 'yes'],
    ['cancel', 'yes'],
    ['city Akron', 'yes'],
    ['yes but the city is Akron'],
    ['blorp', 'yes'],
    ['yes no wait'],
  ]) {
    it(`does not happen after ${answers.join(' / ')}`, async () => {
      const page = mountPage(ORDER);
      await page.say('city Dayton', 'submit', ...answers);
      expect(page.followed).to.deep.equal([]);
    });
  }

  it('does not happen once the route has changed', async () => {
    const page = mountPage(ORDER);
    await page.say('city Dayton', 'submit');
    const { href } = location;
    history.replaceState(null, '', '#elsewhere');
    await page.say('yes');
    history.replaceState(null, '', href);
    expect(page.followed).to.deep.equal([]);
  });

  it('is not confirmed, nor a value undone, from another voice-form', async () => {
    const page = mountPage(`<voice-form>${ORDER}</voice-form><voice-form>${FORMS.train}</voice-form>`);
    const [first, second] = page.root.querySelectorAll('voice-form');
    for (const [form, said] of [
      [first, 'city Dayton'],
      [first, 'submit'],
      [second, 'yes'],
      [second, 'undo'],
    ])
      await form.sendText(said);
    expect([page.followed, page.values()]).to.deep.equal([[], { city: 'Dayton' }]);
  });

  it('does not happen once the panel has been closed', async () => {
    const page = mountPage(ORDER);
    await page.say('city Dayton', 'submit');
    page.touchpoint.session.close();
    await page.say('yes');
    expect(page.followed).to.deep.equal([]);
  });

  it('takes the yes while a text or a password has focus', async () => {
    const page = mountPage(
      ORDER.replace('<button>', '<input type="password" name="secret" aria-label="Password"><button>'),
    );
    await page.say('city Dayton');
    for (const name of ['notes', 'secret']) {
      page.control(name).focus();
      await page.say('submit', 'yes');
    }
    expect([page.followed, page.values()]).to.deep.equal([['submit', 'submit'], { city: 'Dayton' }]);
  });

  it('says what is wrong, goes there, and takes the answer', async () => {
    const page = mountPage(ORDER);
    const turn = await page.say('submit');
    expect(turn.reply).to.include('City').and.include(page.control('city').validationMessage);
    expect(document.activeElement.name).to.equal('city');
    await page.say('Dayton');
    expect([page.followed, page.values()]).to.deep.equal([[], { city: 'Dayton' }]);
  });

  it('needs a yes when a harmless button does it by script', async () => {
    const page = mountPage('<form><button type="button" onclick="form.requestSubmit()">Onwards</button></form>');
    expect([(await page.say('click onwards')).status, page.followed]).to.deep.equal(['asking', []]);
    await page.say('yes');
    expect(page.followed).to.deep.equal(['submit']);
  });

  for (const [kind, markup] of Object.entries({
    button: '<button type="button" onclick="form.submit()">Onwards</button>',
    'link that is a button': '<a href="#" onclick="parentNode.submit()">Onwards</a>',
    'button with a form of its own making': `<button type="button"
      onclick="const made = form.cloneNode(); form.after(made); made.submit(); made.remove()">Onwards</button>`,
  })) {
    it(`needs a yes when a ${kind} calls submit(), and leaves that method as it was`, async () => {
      const { prototype } = HTMLFormElement;
      const original = prototype.submit;
      const sent = [];
      function record() {
        sent.push(this.isConnected);
      }
      prototype.submit = record;
      onCleanUp(() => (prototype.submit = original));
      const page = mountPage(`<form>${markup}</form>`);
      expect((await page.say('click onwards')).status).to.equal('asking');
      expect(prototype.submit).to.equal(record);
      await page.say('no');
      expect(sent).to.eql([]);
      await page.say('click onwards', 'yes');
      expect(sent).to.eql([true]);
    });
  }

  it('needs no yes from the site', async () => {
    const page = mountPage(ORDER);
    await page.say('city Dayton');
    expect((await page.touchpoint.execute({ classification: 'custom', action: 'page.submit' })).ok).to.equal(true);
    expect(page.followed).to.deep.equal(['submit']);
  });
});

describe('what pays or deletes', () => {
  it('needs a yes, by name or by number', async () => {
    const page = mountPage(ORDER);
    const button = page.root.querySelector('[onclick]');
    expect((await page.say('click delete account')).status).to.equal('asking');
    expect((await page.say('show numbers', '4')).reply).to.include('Delete account');
    expect(button.dataset.hit).to.equal(undefined);
    await page.say('yes');
    expect(button.dataset.hit).to.equal('1');
  });

  for (const [html, name, status] of [
    ['<button>Charge my card</button>', 'charge my card', 'asking'],
    ['<button>Confirm booking</button>', 'confirm booking', 'asking'],
    ['<div role="alertdialog">Do you want to delete this project? <button>OK</button></div>', 'OK', 'asking'],
    ['<div role="alertdialog">Your changes are saved. <button>OK</button></div>', 'OK', 'done'],
    ['<dialog open><form method="dialog"><button>Cancel</button></form></dialog>', 'cancel', 'done'],
  ]) {
    it(`${html} is ${status}`, async () => {
      expect((await mountPage(html).say(`click ${name}`)).status).to.equal(status);
    });
  }

  it('needs a yes when it is a link', async () => {
    const page = mountPage(ORDER);
    await page.say('go to close my account');
    expect(page.followed).to.deep.equal([]);
    await page.say('yes');
    expect(page.followed).to.deep.equal(['/close']);
  });

  it('is not pressed if it has become something else since the question', async () => {
    const page = mountPage(ORDER);
    const button = page.root.querySelector('[onclick]');
    await page.say('click delete account');
    button.textContent = 'Delete everything';
    expect([(await page.say('yes')).status, button.dataset.hit]).to.deep.equal(['failed', undefined]);
  });

  it('may be a site command', async () => {
    const page = mountPage('');
    let runs = 0;
    page.touchpoint.commands.add({ name: 'wipe', phrases: ['wipe the board'], confirm: true, run: () => void runs++ });
    await page.say('wipe the board');
    expect(runs).to.equal(0);
    await page.say('yes');
    expect(runs).to.equal(1);
  });
});

describe('undo', () => {
  it('takes back whole turns, one after the other, and redo repeats them', async () => {
    const page = mountPage(FORMS.train);
    const seen = [];
    await page.say('from Leeds to York first class', 'to Ripon with insurance', 'blorp');
    for (const said of ['undo', 'undo that', 'undo', 'redo', 'redo']) {
      await page.say(said);
      seen.push(Object.values(page.values()).join());
    }
    expect(seen).to.deep.equal([
      'Leeds,York,First class',
      '',
      '',
      'Leeds,York,First class',
      'Leeds,Ripon,First class,on',
    ]);
  });

  it('takes back a click on a box, from the button in the panel', async () => {
    const page = mountPage(FORMS.train);
    await page.say('click travel insurance');
    expect(page.values()).to.deep.equal({ insurance: 'on' });
    expect(page.touchpoint.session.state.canUndo).to.equal(true);
    await page.touchpoint.session.act('page.undo');
    expect([page.values(), page.touchpoint.session.state.canUndo]).to.deep.equal([{}, false]);
  });

  it('leaves what the visitor has typed since, and says so', async () => {
    const page = mountPage(FORMS.train);
    await page.say('from Leeds to York');
    page.control('to').value = 'Yorkshire';
    expect((await page.say('undo')).reply).to.include('changed since');
    expect(page.values()).to.deep.equal({ to: 'Yorkshire' });
  });
});

describe('a page that changes in the middle of a turn', () => {
  const FORM = '<form><p><label>City <input name="city"></label></p></form>';
  const addRule = (rule) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rule);
    document.adoptedStyleSheets = [sheet];
    onCleanUp(() => (document.adoptedStyleSheets = []));
  };

  for (const [code, change] of Object.entries({
    'field-private': (field) => field.closest('p').setAttribute('data-voice-private', ''),
    'field-secret': (field) => (field.labels[0].firstChild.data = 'Card number'),
    'field-hidden': () => addRule('[name=city] { display: none }'),
  })) {
    it(`is not written to as it was: ${code}`, async () => {
      const page = mountPage(FORM);
      page.root.addEventListener('voice-command', () => change(page.control('city')));
      const { results } = await page.say('city Leeds');
      expect([results[0].error?.code, page.control('city').value]).to.deep.equal([code, '']);
    });
  }
});
