import { expect, waitUntil } from '@open-wc/testing';
import { runForAgent } from '../../src/conversation/assist/agent-command.ts';
import { Session } from '../../src/conversation/session.ts';
import { mountPage, onCleanUp } from '../support/widget.js';

function mount(html, ...definitions) {
  const page = mountPage(html);
  const { commands } = page.touchpoint;
  const ran = [];
  const removers = definitions.map((one) => commands.add({ run: ({ slots }) => void ran.push(slots), ...one }));
  return Object.assign(page, { commands, ran, removers });
}

function asAgent(page, action, payload) {
  const host = { kind: 'form', element: page.root, settings: () => ({}) };
  const session = Session.join(host);
  onCleanUp(() => session.leave(host));
  return runForAgent(session, { classification: 'custom', action, payload });
}

const knowing = (entry) =>
  `<voice-assist><script type="application/json">${JSON.stringify({ knowledge: [entry] })}</script></voice-assist>`;

describe('a command with few examples', () => {
  const COMMANDS = [
    { name: 'close', examples: ['close my account', 'delete my account', 'I want to get rid of my account'] },
    { name: 'cancel-order', examples: ['cancel my order', 'I want to cancel the order'] },
  ];
  for (const [text, name] of [
    ['remove my account', 'close'],
    ['could you cancel that order', 'cancel-order'],
    ['show my account'],
    ['what is my account'],
    ['has my account been closed'],
    ['delete my photo'],
    ['I want to get rid of my cold'],
    ['I want to change the order'],
  ])
    it(`${name ? 'takes' : 'leaves'} "${text}"`, async () =>
      expect((await mount('', ...COMMANDS).commands.interpret(text)).matches?.[0].name).to.equal(name));
});

describe('a yes for a site command', () => {
  for (const [how, withdraw] of Object.entries({
    disabled: ({ commands }) => commands.disable('risky'),
    removed: ({ removers }) => removers[0](),
    'out of its state': ({ commands }) => commands.leave('admin'),
  }))
    it(`neither runs nor announces one that is ${how} by then`, async () => {
      const page = mount('', { name: 'wipe', phrases: ['wipe all'], confirm: true, set: 'risky', when: 'admin' });
      page.commands.enter('admin');
      onCleanUp(() => page.commands.leave('admin'));
      expect((await page.say('wipe all')).status).to.equal('asking');
      withdraw(page);
      expect((await page.say('yes')).status).to.equal('failed');
      expect([page.ran, page.details('voice-command')]).to.eql([[], []]);
    });

  it('is asked with an agent’s values, and counts as the first turn', async () => {
    const page = mount('', { name: 'pay', confirm: true, slots: { sum: 'money', to: { values: ['Ann'] } } });
    page.commands.before('pay', ({ slots }) => void (slots.from = 'Savings'));
    const { error } = await asAgent(page, 'pay', { sum: { amount: 90, currency: 'USD' }, to: 'ann' });
    expect(error.message).not.to.include('Savings');
    expect(page.details('voice-reply').at(-1).text).to.include('pay (sum: 90 USD, to: Ann, from: Savings)?');
    expect((await page.say('yes')).status).to.equal('done');
    expect(page.ran).to.have.length(1);
  });

  it('names the action of a knowledge entry', async () => {
    const entry = { question: 'How do I delete my account?', answer: 'I can do that.', action: 'delete-account' };
    const page = mount(knowing(entry), { name: 'delete-account', confirm: true });
    expect((await page.say('how do I delete my account')).reply).to.equal(
      'I can do that. delete account? Say yes or no.',
    );
  });

  it('is asked for again when the visitor is not sure', async () => {
    const page = mount('', {
      name: 'quiz',
      phrases: ['quiz me'],
      run: async ({ ask }) => `${await ask('Ready?', 'yes-no')}`,
    });
    expect((await page.say('quiz me', "I'm not sure")).status).to.equal('asking');
    expect((await page.say('no')).reply).to.equal('false');
  });
});

describe('a program’s payload', () => {
  for (const [slot, good, ...bad] of [
    [{ type: 'number', max: 10 }, 10, 99, '3', null],
    [{ values: ['a', 'b'] }, 'b', 'zz', ['a']],
    [{ values: () => [{ value: { id: 1 }, display: 'One' }] }, { id: 1 }, { id: 2 }],
    ['date', '2028-02-29', 'banana', '2027-02-29'],
    ['time', '23:59', '24:00'],
    ['ordinal', 2, 0, 1.5],
    ['money', { amount: 5 }, 5, { amount: 5, currency: 'dollars' }],
    ['country', 'Germany', 'banana'],
    ['text', 'hello', {}],
  ])
    it(`is held to the slot that takes ${JSON.stringify(good)}`, async () => {
      const page = mount('', { name: 'set', slots: { v: slot } });
      const run = (v) => page.touchpoint.execute({ classification: 'custom', action: 'set', payload: { v } });
      for (const value of bad) expect((await run(value)).error?.code).to.equal('invalid-slot');
      await run(good);
      expect(page.ran).to.eql([{ v: good }]);
    });
});

describe('a value that is nearly a listed one', () => {
  const values = ['prednisone', 'Mr. Johnson', 'Mr. Smith'];
  const give = { name: 'give', phrases: ['give [{what}]'], slots: { what: { values, required: true } } };

  it('goes through if it sounds the same', async () => {
    const page = mount('', give);
    await page.say('give Mr. Smyth');
    expect(page.ran).to.eql([{ what: 'Mr. Smith' }]);
  });

  for (const before of [['give prednisolone'], ['give', 'prednisolone']])
    it(`is asked about after "${before.join('", "')}"`, async () => {
      const page = mount('', give);
      expect((await page.say(...before)).reply).to.include('prednisone?');
      await page.say('no');
      expect(page.ran).to.eql([]);
      await page.say(...before, 'yes');
      expect(page.ran).to.eql([{ what: 'prednisone' }]);
    });
});

describe('what the site takes from the event', () => {
  it('may be the action of a knowledge entry', async () => {
    const page = mount(knowing({ question: 'Where is my order?', answer: 'On its way.', action: 'track' }));
    expect(await page.say('where is my order')).to.include({ status: 'done', reply: 'On its way.' });
    expect(page.details('voice-command').at(-1).action).to.equal('track');
  });

  it('may be a deep link, whose address is not said', async () => {
    const data = { '@type': 'WebSite', potentialAction: { '@type': 'SearchAction', target: '/s?q={q}' } };
    const page = mount(`<script type="application/ld+json">${JSON.stringify(data)}</script>`);
    page.root.addEventListener('voice-command', (event) => event.detail.destination && event.preventDefault());
    expect((await page.say('search for red boots')).reply).to.equal('Searching for red boots.');
  });
});

describe('help', () => {
  it('tells of reading the page', async () => {
    const page = mount('<p>Some text</p>');
    const host = { kind: 'form', element: page.root, settings: () => ({}) };
    const session = Session.join(host);
    onCleanUp(() => session.leave(host));
    await page.say('what can I say');
    expect(session.state.help.flatMap(({ entries }) => entries.map(({ say }) => say))).to.include('Read this page');
  });
});

describe('a slot with bounds', () => {
  const volume = (page, slot, name = 'volume') => {
    const ran = [];
    const slots = { level: { type: 'number', min: 1, max: 10, prompt: 'How loud?', ...slot } };
    const run = (call) => void ran.push(call.slots.level);
    page.touchpoint.commands.add({ name, phrases: ['set the volume to {level}'], slots, run });
    return ran;
  };

  for (const slot of [{}, { required: true }, { default: 5 }]) {
    it(`is asked for until its value is within them: ${JSON.stringify(slot)}`, async () => {
      const page = mountPage('');
      const ran = volume(page, slot);
      expect(await page.say('set the volume to fifty')).to.include({ status: 'asking', reply: 'How loud?' });
      expect((await page.say('zero')).status).to.equal('asking');
      await page.say('seven');
      expect(ran).to.eql([7]);
      expect(page.details('voice-command').map(({ payload }) => payload)).to.eql([{ level: 7 }]);
    });
  }

  it('leaves the value to a command that takes it', async () => {
    const page = mountPage('');
    const ran = [volume(page), volume(page, { min: 11, max: 99 }, 'boost')];
    await page.say('set the volume to fifty');
    expect(ran).to.eql([[], [50]]);
  });

  it('is reported once if no value can fit', async () => {
    const page = mountPage('');
    const ran = volume(page, { min: 20 });
    await page.say('set the volume to five', 'set the volume to thirty');
    const message = 'Command "volume": the min of slot "level" is above its max.';
    expect([ran, page.details('voice-error')]).to.eql([[], [{ code: 'invalid-slot', message }]]);
  });
});

describe('a first command that is added after first use', () => {
  const late = async () => {
    const page = mountPage('');
    await page.say('hello');
    page.touchpoint.commands.add({ name: 'ping', phrases: ['ping'], run: () => 'Pong.' });
    return page;
  };

  it('is in the context', async () => {
    expect((await (await late()).touchpoint.getContext()).actions).to.eql([{ action: 'ping' }]);
  });

  it('is announced when the page changes', async () => {
    const page = await late();
    page.root.append(document.createElement('input'));
    await waitUntil(() => page.details('voice-context').at(-1).actions.length === 1);
  });

  it('can be executed', async () => {
    expect(await (await late()).touchpoint.execute({ classification: 'custom', action: 'ping' })).to.eql({ ok: true });
  });
});
