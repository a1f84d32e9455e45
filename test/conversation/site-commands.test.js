import { expect } from '@open-wc/testing';
import { mountPage, onCleanUp } from '../support/widget.js';
import { override } from '../support/override.js';
import { FORM, mountWithSpeech, until } from './speech-rig.js';

const never = () => new Promise(() => {});
const PATIENT = { values: ['Mr. Pink', 'Dr. Okoye'], required: true, prompt: 'For which patient?' };

function withCommands(html, ...definitions) {
  const page = mountPage(html);
  const { commands } = page.touchpoint;
  for (const definition of definitions) commands.add(definition);
  return Object.assign(page, { commands });
}
const labs = (more) => ({
  name: 'labs',
  phrases: ['show labs [for {patient}]'],
  slots: { patient: PATIENT },
  run: ({ slots }) => `Labs of ${slots.patient}.`,
  ...more,
});
const simple = (name, more) => ({ name, phrases: [name], run: () => name, ...more });

describe('running a site command', () => {
  it('asks for a missing slot, and announces the command once, whole', async () => {
    const page = withCommands('', labs());
    expect(await page.say('show labs')).to.include({ status: 'asking', reply: 'For which patient?' });
    expect(await page.say('the second one')).to.include({ status: 'done', reply: 'Labs of Dr. Okoye.' });
    expect(page.details('voice-command').map(({ payload }) => payload)).to.eql([{ patient: 'Dr. Okoye' }]);
    const result = await page.touchpoint.execute({ classification: 'custom', action: 'labs' });
    expect(result.error.code).to.equal('missing-slot');
  });

  it('runs hooks in their order, and lets one fill a slot and one stop the rest', async () => {
    const order = [];
    const page = withCommands('', labs({ data: 7, run: () => void order.push('run') }));
    page.touchpoint.setState({ open: 'Mr. Pink' });
    page.commands.after('labs', ({ slots, data }) => void order.push(`after ${slots.patient} ${data}`));
    page.commands.before('labs', ({ slots, state }) => void (slots.patient ??= state.open));
    page.commands.extend('labs', () => void order.push('old'));
    const remove = page.commands.extend('labs', ({ stop }) => void (order.push('new'), stop()));
    await page.say('show labs');
    remove();
    await page.say('show labs');
    expect(order).to.eql(['new', 'after Mr. Pink 7', 'old', 'run', 'after Mr. Pink 7']);
  });

  it('lets a handler ask after a confirmation, and goes on with what was said in the same breath', async () => {
    const run = async ({ ask, reply }) => {
      reply('Right.');
      const count = await ask('How many?', 'number');
      return (await ask('Wrapped?', 'yes-no')) ? `${count} wrapped.` : `${count} loose.`;
    };
    const page = withCommands('', simple('order tea', { run, confirm: true }), simple('ring the bell'));
    expect((await page.say('order tea and ring the bell', 'yes')).reply).to.equal('Right. How many?');
    expect((await page.say('purple')).reply).to.match(/Sorry.* How many\?$/);
    expect((await page.say('twelve', 'no')).reply).to.equal('12 loose. ring the bell');
  });

  for (const [how, leave] of Object.entries({
    cancels: (page) => page.say('cancel'),
    'moves on': (page) => page.say('city Leeds'),
    'closes the panel': (page) => page.touchpoint.session.close(),
  })) {
    it(`aborts a handler that asks when the visitor ${how}`, async () => {
      let caught;
      const run = ({ ask, signal }) =>
        ask('How many?', 'number').catch(({ name }) => (caught = [name, signal.aborted]));
      const page = withCommands(FORM, simple('order tea', { run }));
      await page.say('order tea');
      await leave(page);
      await until(() => caught);
      expect(caught).to.eql(['AbortError', true]);
      expect((await page.say('three')).commands.map(({ action }) => action)).not.to.include('order tea');
    });
  }

  it('takes free text as an answer, but not a command', async () => {
    const page = withCommands('', simple('add a note', { run: async ({ ask }) => `Noted: ${await ask('Of what?')}` }));
    expect((await page.say('add a note', 'call the lab')).reply).to.equal('Noted: call the lab');
    expect((await page.say('add a note', 'never mind')).reply).to.equal('Cancelled.');
    expect((await page.say('add a note', 'repeat that', 'buy milk')).reply).to.equal('Noted: buy milk');
  });

  it('waits for the site, and lets a touch settle a question', async () => {
    let notify;
    const news = () => new Promise((resolve) => (notify = resolve));
    const run = async ({ wait, ask }) =>
      `Took ${await ask(`${await wait(news())} found. Which?`, ['Red', 'Blue'], news())}.`;
    const page = withCommands('', simple('find hats', { run }));
    const replied = (text) => until(() => page.details('voice-reply').at(-1).text === text);
    expect(await page.say('find hats')).to.include({ status: 'asking', reply: 'One moment.' });
    notify(2);
    await replied('2 found. Which?');
    expect(page.details('voice-reply').at(-1).suggestions).to.eql(['Red', 'Blue']);
    notify('Blue');
    await replied('Took Blue.');
  });

  for (const [how, cancel] of Object.entries({
    'stop()': ({ touchpoint }) => touchpoint.stop(),
    '"cancel"': (page) => page.say('cancel'),
    'a tap': ({ touchpoint }) => touchpoint.shadowRoot.querySelector('.microphone').click(),
  })) {
    it(`cancels thinking on ${how}`, async () => {
      let signal;
      const page = withCommands('', simple('ponder', { run: (call) => (({ signal } = call), never()) }));
      const turn = page.say('ponder');
      await until(() => signal);
      await cancel(page);
      expect([(await turn).results[0].error.code, signal.aborted]).to.eql(['cancelled', true]);
      expect(page.details('voice-error')).to.eql([]);
    });
  }

  it('ends a handler that hangs, and the next turn works', async () => {
    const real = window.setTimeout;
    onCleanUp(override(window, 'setTimeout', (run, delay) => real(run, delay === 8000 ? 20 : delay)).restore);
    const page = withCommands('', simple('ponder', { run: never }), simple('ring'));
    expect(await page.say('ponder')).to.include({ status: 'failed', reply: 'That did not work.' });
    expect(page.details('voice-error')[0].message).to.include('did not finish in 8 seconds');
    expect((await page.say('ring')).status).to.equal('done');
  });

  it('lets a handler await sendText and execute', async () => {
    const page = withCommands(FORM, simple('ring'));
    page.commands.add('use my address', async () => {
      await page.touchpoint.sendText('city Leeds');
      return `${(await page.touchpoint.execute({ classification: 'custom', action: 'ring' })).ok}`;
    });
    expect([(await page.say('use my address')).reply, page.values().city]).to.eql(['true', 'Leeds']);
  });

  it('passes on declined words, and gives the fallback only what is left', async () => {
    const page = withCommands(FORM, { name: 'search', phrases: ['*'], run: () => 'Searching.' });
    page.commands.before('search', ({ transcript, decline }) => void (/onions/.test(transcript) || decline()));
    page.commands.fallback(({ transcript }) => `No ${transcript}.`);
    expect((await page.say('organic onions')).reply).to.equal('Searching.');
    expect((await page.say('never mind')).reply).to.equal('Cancelled.');
    await page.say('amara at example dot com');
    expect(page.values().email).to.equal('amara@example.com');
    expect(await page.say('how tall is a giraffe')).to.deep.include({
      reply: 'No how tall is a giraffe.',
      commands: [],
    });
    expect(page.details('voice-command').filter(({ action }) => action === 'search')).to.have.length(1);
  });

  it('keeps a secret from slots, hooks, answers and the fallback', async () => {
    const heard = [];
    const note = (call) => void heard.push(JSON.stringify([call.slots, call.transcript]));
    const ask = simple('add a note', { run: async (call) => void heard.push(await call.ask('Of what?')) });
    const page = withCommands('<label>Password <input type="password"></label>', ask);
    page.commands.add({ name: 'set', phrases: ['my password is {text}', /password/, '*'], run: note });
    page.commands.fallback(note);
    await page.say('my password is otter', 'add a note', 'my password is otter');
    page.root.querySelector('input').focus();
    await page.say('otter');
    expect(JSON.stringify([heard, page.events])).not.to.include('otter');
  });

  it('sends a command after the speech, and speaks in the site’s voice', async () => {
    const page = mountWithSpeech({ 'reply-rate': '1.5', 'reply-voice': 'Moira' });
    const { commands, synthesizer } = page.touchpoint;
    const { speak } = synthesizer;
    let request;
    synthesizer.speak = (text, given) => ((request = given), speak(text));
    commands.add(simple('ring'));
    commands.add(
      'leave',
      ({ sendAfterReply }) => (sendAfterReply({ classification: 'custom', action: 'ring' }), ['Bye.']),
    );
    await page.say('leave');
    expect([page.speech.spoken, page.details('voice-result').length]).to.eql([['Bye.'], 1]);
    expect(request).to.include({ rate: 1.5, voices: 'Moira' });
    page.speech.finish();
    await until(() => page.details('voice-result').length === 2);
  });

  it('starts a conversation at a command', async () => {
    const page = mountWithSpeech({ muted: '' });
    page.touchpoint.commands.add(labs());
    expect((await page.touchpoint.commands.start('labs')).status).to.equal('asking');
    await page.hear('mister pink');
    await until(() => page.details('voice-reply').at(-1).text === 'Labs of Mr. Pink.');
  });
});

describe('the scope of site commands', () => {
  const active = async ({ touchpoint }) =>
    (await touchpoint.getContext()).actions.map(({ action }) => action).filter((name) => !name.startsWith('page.'));

  it('follows sets, states, the route and the focus', async () => {
    const page = withCommands(
      FORM,
      simple('a', { set: 'labs' }),
      simple('b', { when: ['chart', 'note'] }),
      simple('c', { route: '/elsewhere/*' }),
      simple('d', { within: 'form' }),
      simple('e', { route: '/*' }),
    );
    expect(await active(page)).to.eql(['a', 'e']);
    page.commands.disable('labs');
    page.commands.enter('note');
    page.control('city').focus();
    expect(await active(page)).to.eql(['b', 'd', 'e']);
    expect((await page.commands.interpret('a', { set: 'labs' })).matches[0].name).to.equal('a');
    page.commands.leave('note');
    expect(await active(page)).to.eql(['d', 'e']);
  });

  it('keeps a follow-up for one turn', async () => {
    const page = withCommands('', simple('weather', { run: ({ followUp }) => followUp(simple('and tomorrow')) }));
    expect((await page.say('weather', 'and tomorrow')).reply).to.equal('and tomorrow');
    expect((await page.say('and tomorrow')).status).to.equal('unrecognized');
  });

  it('carries slots over to the next utterance only', async () => {
    const slots = { colour: 'colour', item: { values: ['shirts', 'hats'] } };
    const run = (call) => `${call.slots.colour} ${call.slots.item}`;
    const page = withCommands(
      '',
      { name: 'show', phrases: ['{colour} {item}'], slots, carry: true, run },
      simple('ring'),
    );
    expect((await page.say('blue shirts', 'in red')).reply).to.equal('red shirts');
    expect((await page.say('ring', 'in green')).status).to.equal('unrecognized');
  });

  it('renames commands, and shows them so in help', async () => {
    const page = withCommands('', simple('ring', { set: 'Bells' }));
    page.commands.rename('ring', 'chime');
    page.commands.rename('show numbers', 'label everything');
    page.commands.rename('stop listening', 'hush now');
    const action = async (text) => (await page.say(text)).commands[0]?.action;
    expect([await action('chime'), await action('ring')]).to.eql(['ring', undefined]);
    expect([await action('label everything'), await action('show numbers')]).to.eql(['page.numbers', undefined]);
    expect([await action('hush now'), await action('stop listening')]).to.eql(Array(2).fill('page.stop-listening'));
    await page.say('help');
    const { help } = page.touchpoint.session.state;
    expect(help[0].title).to.equal('Bells');
    expect(JSON.stringify(help))
      .to.match(/chime.*label everything/i)
      .and.not.match(/show numbers/i);
  });

  it('puts examples after named fields, asked fields and dictation', async () => {
    const html =
      '<form><label>City <input name="city"></label><label>Notes <textarea name="notes"></textarea></label></form>';
    const page = withCommands(html, {
      name: 'weather',
      examples: ['what is the weather in the city', 'will it rain today'],
      run: () => 'Rain.',
    });
    page.control('city').focus();
    expect((await page.say('will it rain today')).reply).to.equal('Rain.');
    await page.say('the city is Leeds');
    page.control('notes').focus();
    await page.say('I wonder if it will rain today');
    expect(page.values()).to.eql({ city: 'Leeds', notes: 'I wonder if it will rain today' });
  });

  it('finds values in free text', async () => {
    const { commands } = withCommands('');
    const found = await commands.find('two adults and 3 children', 'number');
    expect(found).to.eql([
      { value: 2, start: 0, end: 3 },
      { value: 3, start: 15, end: 16 },
    ]);
  });
});

describe('inline commands', () => {
  it('are kept, removed or replaced, in order, and undone together', async () => {
    const page = withCommands(
      '<form><label>Exam <textarea name="exam"></textarea></label><label>Plan <textarea name="plan"></textarea></label></form>',
      { name: 'normal', phrases: ['normal belly'], inline: { replace: 'colon and liver are normal.' } },
      { name: 'dose', phrases: ['{number} migs'], inline: { replace: async ({ slots }) => `${slots.number} mg` } },
      { name: 'flag', phrases: ['urgent'], inline: 'keep' },
      { name: 'next', phrases: ['over to the plan'], inline: 'remove', run: () => page.control('plan').focus() },
    );
    page.control('exam').focus();
    const text = 'this is urgent period normal belly over to the plan give five migs daily';
    expect(await page.say(text)).to.include({ status: 'done', reply: '' });
    expect(page.values()).to.eql({ exam: 'This is urgent. Colon and liver are normal.', plan: 'Give 5 mg daily' });
    const formatted = 'This is urgent. Colon and liver are normal. Give 5 mg daily';
    expect(page.details('voice-transcript')).to.eql([{ text, final: true, formatted }]);
    await page.say('undo');
    expect(page.values()).to.eql({});
  });
});

describe('user data', () => {
  const KEY = 'voice-touchpoint:user:1';
  const VERSION_1 = '{"visits":4,"ward":"East"}';
  afterEach(() => localStorage.removeItem(KEY));

  for (const [name, stored, optsIn, reply, after] of [
    ['reads version 1', VERSION_1, true, '5', '{"visits":5,"ward":"East"}'],
    ['leaves storage alone unless the site opts in', VERSION_1, false, '1', VERSION_1],
    ['starts afresh from a corrupt record', '{"visits":', true, '1', '{"visits":1}'],
  ]) {
    it(name, async () => {
      localStorage.setItem(KEY, stored);
      const page = withCommands(
        '',
        simple('count', { run: ({ user }) => `${(user.visits = (user.visits ?? 0) + 1)}` }),
      );
      page.touchpoint.userData = optsIn;
      expect([(await page.say('count')).reply, localStorage.getItem(KEY)]).to.eql([reply, after]);
    });
  }

  it('lasts for the page where storage is blocked', async () => {
    const blocked = () => {
      throw new DOMException('Blocked', 'SecurityError');
    };
    for (const name of ['getItem', 'setItem']) onCleanUp(override(Storage.prototype, name, blocked).restore);
    const page = withCommands('', simple('count', { run: ({ user }) => `${(user.visits = (user.visits ?? 0) + 1)}` }));
    page.touchpoint.userData = true;
    expect((await page.say('count', 'count')).reply).to.equal('2');
  });
});
