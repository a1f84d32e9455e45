import { expect, oneEvent } from '@open-wc/testing';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

const idOf = async ({ touchpoint }, name) =>
  (await touchpoint.getContext()).fields.find((field) => field.name === name).id;
const input = (...fields) => ({ classification: 'input', fields: fields.map(([id, value]) => ({ id, value })) });
const goTo = (destination) => ({ classification: 'navigation', action: 'page_custom', destination });

describe('a turn', () => {
  it('resolves with what it did, after its events in order', async () => {
    const page = mountPage(FORMS.signUp);
    const turn = await page.say('my city is Akron');
    const id = await idOf(page, 'City');
    expect(turn).to.deep.equal({
      text: 'my city is Akron',
      status: 'done',
      commands: [input([id, 'Akron'])],
      results: [{ ok: true, fields: [{ id, ok: true, value: 'Akron' }] }],
      reply: 'City: Akron.',
    });
    // The filled field changes the context, which may be told before the panel has loaded.
    const events = page.events.filter(([name], at) => name !== 'voice-context' || at < 2);
    expect(events.map(([name, { state }]) => state ?? name)).to.deep.equal([
      'thinking',
      'voice-context',
      'voice-transcript',
      'voice-command',
      'voice-result',
      'voice-reply',
      'idle',
    ]);
  });

  it('waits for the turns before it', async () => {
    const page = mountPage(FORMS.signUp);
    page.touchpoint.commands.add('wait', () => new Promise((resolve) => setTimeout(resolve, 30)));
    const order = [];
    await Promise.all(['wait', 'city Akron', 'city Dayton'].map((text) => page.say(text).then(() => order.push(text))));
    expect(order).to.deep.equal(['wait', 'city Akron', 'city Dayton']);
    expect(page.values()).to.deep.equal({ city: 'Dayton' });
  });

  it('fails clearly for what is not text, and the next one works', async () => {
    const page = mountPage(FORMS.signUp);
    expect(await page.say(42)).to.include({ status: 'failed', reply: 'sendText() takes a string.' });
    expect((await page.say('')).status).to.equal('unrecognized');
    expect((await page.say('city Akron')).status).to.equal('done');
  });

  it('fills a list whose options its own choice has brought', async () => {
    const page =
      mountPage(`<form><label>Country <select name="country" onchange="form.state.innerHTML = '<option><option>Quebec'"><option><option>Canada</select></label>
      <label>State <select name="state"><option><option>Ohio</select></label></form>`);
    await page.say('country Canada and the state is Quebec');
    expect(page.values()).to.deep.equal({ country: 'Canada', state: 'Quebec' });
  });

  it('of a voice-form fills only that form', async () => {
    const page = mountPage(
      `${FORMS.signUp}<voice-form><form><label>City <input name="own"></label></form></voice-form>`,
    );
    await page.root.querySelector('voice-form').sendText('my city is Akron and my first name is Kit');
    expect([page.control('own').value, page.values()]).to.deep.equal(['Akron', {}]);
  });
});

describe('a command from the page', () => {
  it('writes the fields that fit, and fails the others', async () => {
    const page = mountPage(FORMS.train);
    const result = await page.touchpoint.execute(
      input([await idOf(page, 'Tickets'), 99], [await idOf(page, 'To'), 'York'], ['gone', 'x']),
    );
    expect(result.ok).to.equal(false);
    expect(result.fields.map(({ error }) => error?.code)).to.deep.equal(['invalid-value', undefined, 'unknown-field']);
    expect(page.values()).to.deep.equal({ to: 'York' });
  });

  it('runs from a voice-execute event', async () => {
    const page = mountPage(FORMS.train);
    const detail = input([await idOf(page, 'To'), 'York']);
    page.control('from').dispatchEvent(new CustomEvent('voice-execute', { detail, bubbles: true }));
    await oneEvent(page.root, 'voice-result');
    expect(page.values()).to.deep.equal({ to: 'York' });
  });

  it('counts as ok, and does not run, when the site takes it over', async () => {
    const page = mountPage('<a href="/pricing">Pricing</a>');
    page.root.addEventListener('voice-command', (event) => event.preventDefault());
    expect(await page.touchpoint.execute(goTo('Pricing'))).to.deep.equal({ ok: true });
    expect(page.followed).to.deep.equal([]);
  });

  for (const [command, code] of [
    [undefined, 'invalid-command'],
    [goTo('javascript:void 0'), 'unsafe-destination'],
    [goTo('https://elsewhere.example/'), 'unsafe-destination'],
  ]) {
    it(`${JSON.stringify(command)} is refused before a router could see it`, async () => {
      const page = mountPage('');
      expect((await page.touchpoint.execute(command)).error.code).to.equal(code);
      expect(page.details('voice-command')).to.deep.equal([]);
    });
  }

  it('fails for an action that nobody offers', async () => {
    const { error } = await mountPage('').touchpoint.execute({ classification: 'custom', action: 'wave' });
    expect(error.code).to.equal('unknown-action');
  });
});

describe('a site command', () => {
  it('runs on its phrase, whatever the case and politeness, until it is removed', async () => {
    const page = mountPage('');
    const remove = page.touchpoint.commands.add('show my orders', async () => 'Here they are.');
    expect(await page.say('Please show my orders.')).to.include({ status: 'done', reply: 'Here they are.' });
    expect((await page.touchpoint.getContext()).actions).to.deep.equal([{ action: 'show my orders' }]);
    remove();
    expect((await page.say('show my orders')).status).to.equal('unrecognized');
  });

  it('tells agents the shape of its payload', async () => {
    const { touchpoint } = mountPage('');
    const slots = {
      room: { values: ['Hall', { value: 'k', display: 'Kitchen' }], required: true },
      level: { type: 'number', max: 10 },
    };
    touchpoint.commands.add({ name: 'dim', phrases: ['dim {room} [to {level}]'], slots });
    expect((await touchpoint.getContext()).actions[0].schema).to.deep.equal({
      type: 'object',
      properties: { room: { enum: ['Hall', 'k'] }, level: { type: 'number', maximum: 10 } },
      required: ['room'],
    });
  });

  it('that throws fails the turn, and tells the site rather than the visitor why', async () => {
    const page = mountPage('');
    page.touchpoint.commands.add('break', () => Promise.reject(new Error('row 7 is locked')));
    const turn = await page.say('break');
    expect(turn.status).to.equal('failed');
    expect(turn.reply).not.to.include('row 7');
    expect(page.details('voice-error')[0].message).to.include('row 7 is locked');
  });
});

describe('the context', () => {
  it('is announced again after the page changes', async () => {
    const page = mountPage(FORMS.train);
    await page.say('two tickets');
    page.root.querySelector('form').insertAdjacentHTML('beforeend', '<label>Railcard <input></label>');
    const { detail } = await oneEvent(page.root, 'voice-context');
    expect(detail.fields.at(-1).name).to.equal('Railcard');
  });
});
