import { expect } from '@open-wc/testing';
import { interpret } from '../../src/commands/interpret.ts';
import { labs, matchesOf, matchOf, named, namesOf, options } from './matching.js';

const fits = (phrase, text, by) =>
  it(`${phrase} takes "${text}" as ${by}`, () => expect(matchOf(text, named(phrase))?.by).to.equal(by));

describe('phrases', () => {
  fits('(show|open) [the] chart', 'Open the chart.', 'exact');
  fits('show chart', 'Okay, could you please show chart for me? Thanks', 'exact');
  fits('room 12', 'room twelve', 'exact');
  fits('room one hundred and twelve', 'Room 112', 'exact');
  fits('open the third tab', 'open the 3rd tab', 'exact');
  fits('open the 21st tab', 'open the twenty-first tab', 'exact');
  fits('pick the one on top', 'pick the 1 on top', 'exact');
  fits('zoom to 1.5', 'zoom to one point five', 'exact');
  fits('check out now', 'checkout now', 'exact');
  fits('send email', 'send e-mail', 'exact');
  fits("don't save", 'dont save', 'exact');
  fits('call Dr. Who', 'call doctor who', 'exact');
  fits('café menu', 'cafe menu', 'exact');
  fits('search for *', 'search for red shoes', 'exact');
  fits('open *', 'open pricing', 'loose');
  fits('*', 'anything at all', 'loose');
  fits('{number}', 'five', 'loose');
  fits('show lab results', 'show lap results', 'near');
  fits('show lab results', 'show me the lab result', 'near');
  fits('open the patient chart', 'open patient chart', 'near');
  fits('show lab results', 'the weather is nice', undefined);
  fits('show lab results', '', undefined);
  fits('save', 'I had to save money', undefined);

  it('gives wildcards and free text as heard, without courtesies', () => {
    expect(matchOf('Move Old Notes to the Archive, please', named('move * to *')).slots).to.eql({
      wildcards: ['Old Notes', 'the Archive'],
    });
    expect(matchOf('remind me to leave now', named('remind me to {text}')).slots).to.eql({ text: 'leave now' });
  });

  it('matches spoken forms, displayed forms and aliases', () => {
    const go = [
      { name: 'go', phrases: [{ say: 'visit wooster', display: 'Visit Worcester' }], aliases: ['is it rooster'] },
    ];
    for (const text of ['visit wooster', 'visit Worcester', 'is it rooster'])
      expect(matchOf(text, go).by).to.equal('exact');
  });

  it('prefers the most literal, in any order', () => {
    const all = named('*', 'show *', 'show {number}', 'show 5', 'show lab results');
    for (const commands of [all, [...all].reverse()]) {
      expect(namesOf('show five', commands)).to.eql(['show 5']);
      expect(namesOf('show six', commands)).to.eql(['show {number}']);
      expect(namesOf('show cats', commands)).to.eql(['show *']);
      expect(namesOf('show lap results', commands)).to.eql(['show lab results']);
    }
  });

  it('reports a tie, with what was said around it', () => {
    const result = interpret(
      'save and open it then quit',
      named('save', 'quit', 'open (it|a)', 'open (it|b)'),
      options,
    );
    expect(result.kind).to.equal('tie');
    expect([result.before, result.candidates, result.after].map((list) => list.map(({ name }) => name))).to.eql([
      ['save'],
      ['open (it|a)', 'open (it|b)'],
      ['quit'],
    ]);
  });

  it('refuses a text past the limit, and takes the longest', () => {
    const commands = named('note * and * and * end', 'next', 'add {number} *', /^x(.*)y$/);
    expect(() => matchOf('a'.repeat(10_001), commands)).to.throw(RangeError, '10000');
    expect(matchOf(`note ${'a and '.repeat(1600)}b end`, commands).slots.wildcards).to.have.length(3);
    expect(matchOf('next '.repeat(2000), commands)).to.equal(undefined);
    expect(matchOf('add 1 and '.repeat(1000), commands).slots.number).to.equal(1);
  });
});

describe('near misses', () => {
  for (const [phrase, text] of [
    ['delete it', "don't delete it"],
    ['delete the patient record', 'do not delete the patient record'],
    ['delete the patient record', 'never delete the patient record'],
    ['delete the patient records', 'delete all the patient records'],
    ['turn on the kitchen lights', 'turn off the kitchen lights'],
    ['lock the front door of the garage', 'unlock the front door of the garage'],
    ['unlock the front door of the garage', 'lock the front door of the garage'],
    ['enable weekly email reports', 'disable weekly email reports'],
    ['increase the morning dose', 'decrease the morning dose'],
    ['import the customer list', 'export the customer list'],
    ['open meeting room fifteen', 'open meeting room fifty'],
    ['open meeting room 101', 'open meeting room 102'],
    ['open meeting room', 'open meeting room 2'],
  ]) {
    it(`never takes "${text}" for "${phrase}"`, () => {
      for (const threshold of [undefined, 0.3]) expect(matchOf(text, named(phrase), { threshold })).to.equal(undefined);
    });
  }

  it("follows the site's threshold, and a command's own before it", () => {
    const [command] = named('show lab results');
    expect(matchOf('show lap results', [command], { threshold: 1 })).to.equal(undefined);
    expect(matchOf('show lap results', [{ ...command, threshold: 0.8 }], { threshold: 1 }).by).to.equal('near');
    expect(matchOf('show recent lab results', [command])).to.equal(undefined);
    expect(matchOf('show recent lab results', [command], { threshold: 0.5 }).by).to.equal('near');
  });
});

describe('expressions', () => {
  it('gives groups, and reads named ones as their slots', () => {
    const dose = { name: 'dose', phrases: [/^give (?<amount>.+) of (?<drug>\w+)$/g], slots: { amount: 'number' } };
    for (let time = 0; time < 2; time++) {
      expect(matchOf('Please give twelve of aspirin.', [dose]).slots).to.eql({
        groups: ['twelve', 'aspirin'],
        amount: 12,
        drug: 'aspirin',
      });
    }
    expect(matchOf('give plenty of aspirin', [dose])).to.equal(undefined);
  });

  it('takes numbers in words', () => {
    expect(matchOf('Go to page twenty one.', named(/^go to page (\d+)$/)).slots).to.eql({ groups: ['21'] });
  });

  fits(/^(start|begin) recording$/, 'Begin recording!', 'exact');
  fits(/^room twelve$/, 'room 12', 'exact');
  fits(/(.*)/, 'anything', 'loose');
  fits(/weather/, 'how is the weather today', 'loose');
  fits(/delete it/, "don't delete it", undefined);
});

describe('several commands in one breath', () => {
  const commands = [...named('save', 'close', 'save and exit', 'exit', 'add {text}', /^zoom (\d+)$/), labs];
  for (const [text, names] of [
    ['save close', ['save', 'close']],
    ['Save, please, and then close.', ['save', 'close']],
    ['save and exit', ['save and exit']],
    ['add salt and pepper', ['add {text}']],
    ['add time to save', ['add {text}']],
    ['add salt and add pepper then save', ['add {text}', 'add {text}', 'save']],
    ['zoom 3 and save', ['/^zoom (\\d+)$/', 'save']],
    ['show lap results for mister pink and close', ['labs', 'close']],
    ['save and dance', undefined],
    ["save and don't close", undefined],
  ]) {
    it(text, () => expect(namesOf(text, commands)).to.eql(names));
  }
});

describe('commands that are politeness too', () => {
  const commands = named('okay', 'thank you', 'save');
  it('runs them alone or joined on, and not in passing', () => {
    expect(namesOf('okay', commands)).to.eql(['okay']);
    expect(namesOf('okay and save', commands)).to.eql(['okay', 'save']);
    expect(namesOf('okay save thank you', commands)).to.eql(['save']);
  });
});

describe('missing slots', () => {
  it('matches without a required slot', () => {
    for (const text of ['show lab results', 'show lab results for', 'show lab results please']) {
      expect(matchOf(text, [labs])).to.deep.include({ slots: {}, missing: ['patient'], by: 'exact' });
    }
    expect(matchOf('show lab results from yesterday', [labs])).to.deep.include({
      slots: { day: '2026-02-09' },
      missing: ['patient'],
    });
  });

  it('never takes politeness for the text that is missing', () => {
    const note = { name: 'note', phrases: ['add a note {text}'], slots: { text: { required: true } } };
    expect(matchOf('add a note please', [note]).missing).to.eql(['text']);
  });

  it('applies defaults, and needs a slot that has neither default nor prompt', () => {
    const zoom = { name: 'zoom', phrases: ['zoom in by {steps}'], slots: { steps: { type: 'number', default: 1 } } };
    expect(matchOf('zoom in', [zoom]).slots).to.eql({ steps: 1 });
    expect(matchOf('zoom in', named('zoom in by {number}'))).to.equal(undefined);
  });
});

describe('examples', () => {
  const commands = [
    {
      ...labs,
      phrases: [],
      examples: ['what did the blood work say for {patient: Mr. Pink}', 'blood work of {patient}'],
    },
    { name: 'freeze', examples: ['freeze my bank account', 'put a hold on my account'] },
    {
      name: 'remind',
      examples: ['remind me to {task: buy milk}', 'set a reminder to {task}'],
      slots: { task: 'text' },
    },
    ...named('*'),
  ];

  it('finds the slots of the winner', () => {
    expect(matchOf("what did doctor Okoye's blood work say yesterday", commands)).to.deep.include({
      name: 'labs',
      by: 'example',
      slots: { patient: 'Dr. Okoye', day: '2026-02-09' },
    });
    expect(matchOf('what did the blood work say', commands).missing).to.eql(['patient']);
    expect(matchOf('I want to set a new reminder to call Bo', commands).slots).to.eql({ task: 'call Bo' });
  });

  it('runs nothing that is forbidden', () => expect(namesOf("don't freeze my bank account", commands)).to.eql(['*']));

  it('takes two requests', () => {
    expect(matchesOf('freeze my account and what did the blood work say', commands).map(({ name }) => name)).to.eql([
      'freeze',
      'labs',
    ]);
  });
});

describe('carrying slots over', () => {
  const shop = {
    name: 'shop',
    carry: true,
    phrases: ['[{colour}] {item}'],
    slots: { item: { values: ['shirts', 'hats'] } },
  };
  const slots = { colour: 'blue', item: 'shirts' };

  it('changes only what is said', () => {
    expect(matchOf('blue shirts', [shop]).slots).to.eql(slots);
    expect(matchOf('in red', [shop], { carried: { name: 'shop', slots } }).slots).to.eql({
      colour: 'red',
      item: 'shirts',
    });
    expect(matchOf('what about hats', [shop], { carried: { name: 'shop', slots } }).slots).to.eql({
      ...slots,
      item: 'hats',
    });
  });

  it('leaves other talk alone', () => {
    for (const text of ['not in red', 'my car is red', 'thanks']) {
      expect(matchOf(text, [shop], { carried: { name: 'shop', slots } })).to.equal(undefined);
    }
    expect(matchOf('in red', [{ ...shop, carry: false }], { carried: { name: 'shop', slots } })).to.equal(undefined);
  });
});
