import { expect } from '@open-wc/testing';
import { interpret, prepareMatching, readSlot } from '../../src/commands/interpret.ts';
import { labs, matchOf, options } from './matching.js';

const valueOf = (slot, text, more) =>
  matchOf(`use ${text}`, [{ name: 'use', phrases: ['use {it}'], slots: { it: slot } }], more)?.slots.it;

describe('slots', () => {
  const patients = labs.slots.patient;
  const towns = { values: [{ value: 7, display: 'Worcester', say: ['wooster'] }, 'Room 12', 'Gate Four', 'C++', 'C'] };
  for (const [slot, text, value] of [
    ['number', 'twenty two', 22],
    ['number', 'minus 1.5', -1.5],
    [{ type: 'number', min: 1, max: 10 }, 'eleven', undefined],
    [{ type: 'number', min: 0 }, 'zero', 0],
    ['ordinal', 'the third', 3],
    [{ type: 'ordinal', max: 2 }, 'third', undefined],
    ['date', 'December 5th', '2025-12-05'],
    ['date', 'July 5th', '2026-07-05'],
    [{ type: 'date', prefer: 'future' }, 'December 5th', '2026-12-05'],
    [{ type: 'date', prefer: 'past' }, 'March 5th', '2025-03-05'],
    ['date', 'February 30th', undefined],
    ['time', 'half past three', '15:30'],
    ['time', '9 am', '09:00'],
    ['duration', 'an hour and a half', 5400],
    ['money', '$12.50', { amount: 12.5, currency: 'USD' }],
    ['money', 'twenty', { amount: 20 }],
    ['text', 'Hello, World', 'Hello, World'],
    ['person', 'maria van der berg', 'Maria Van Der Berg'],
    ['person', "Dr. O'Neil", "Dr. O'Neil"],
    ['person', 'the', undefined],
    ['city', 'new york', 'New York'],
    ['city', 'Stratford upon Avon', 'Stratford upon Avon'],
    ['city', 'goa tomorrow', undefined],
    ['state', 'new mexico', 'New Mexico'],
    ['state', 'new', undefined],
    ['country', 'the UK', 'United Kingdom'],
    ['country', 'germany', 'Germany'],
    ['colour', 'light blue', 'light blue'],
    ['color', 'grey', 'gray'],
    ['language', 'french', 'French'],
    [patients, 'mister pink', 'Mr. Pink'],
    [patients, 'doctor okoye', 'Dr. Okoye'],
    [patients, 'pink', 'Mr. Pink'],
    [patients, 'doctor okoya', 'Dr. Okoye'],
    [patients, 'oko ye', 'Dr. Okoye'],
    [patients, 'doctor', undefined],
    [patients, 'mrs pink', undefined],
    [patients, 'mister brown', undefined],
    [towns, 'wooster', 7],
    [towns, 'worcester', 7],
    [towns, 'room twelve', 'Room 12'],
    [towns, 'gate 4', 'Gate Four'],
    [towns, 'room 13', undefined],
    [towns, 'c plus plus', 'C++'],
    [{ values: ['locked'] }, 'unlocked', undefined],
    [{ type: 'number', values: [{ value: -1, display: 'all' }] }, 'all', -1],
  ]) {
    it(`reads "${text}" as ${JSON.stringify(value)}, in a phrase and as an answer`, () => {
      expect(valueOf(slot, text)).to.eql(value);
      expect(readSlot(text, slot, options)?.value).to.eql(value);
    });
  }

  it('reports a tie between values, which an answer settles', () => {
    const { kind, slot, choices, match } = interpret('show lab results for lee', [labs], options);
    expect([kind, slot, match.slots]).to.eql(['slot-tie', 'patient', {}]);
    expect(choices.map(({ display }) => display)).to.eql(['Ann Lee', 'Bo Lee']);
    expect(readSlot('Ann', { values: choices }, options)).to.eql({ value: 'Ann Lee' });
  });

  it('allows idle words around an answer, and no others', () => {
    expect(readSlot("um, it's for mister pink please", patients, options)).to.eql({ value: 'Mr. Pink' });
    expect(readSlot('the red one', 'colour', options)).to.eql({ value: 'red' });
    expect(readSlot('not red', 'colour', options)).to.equal(undefined);
    expect(readSlot('scroll down 3', 'number', options)).to.equal(undefined);
    expect(readSlot('I want to', 'number', options)).to.equal(undefined);
    expect(readSlot('go to Denver', 'number', options)).to.equal(undefined);
  });

  it('follows a list that changes', () => {
    const list = ['apples'];
    for (const slot of [{ values: list }, { values: () => [...list] }]) {
      list[0] = 'apples';
      expect(valueOf(slot, 'apples')).to.equal('apples');
      list[0] = 'pears';
      expect([valueOf(slot, 'apples'), valueOf(slot, 'pears')]).to.eql([undefined, 'pears']);
    }
  });

  it('finds one among 50,000', async () => {
    const slot = { values: Array.from({ length: 50_000 }, (_, index) => `Sunvale juice ${index}`) };
    await prepareMatching([{ name: 'use', slots: { it: slot } }], options.locale);
    expect(valueOf(slot, 'sunvail juice forty thousand and two')).to.equal('Sunvale juice 40002');
    expect(readSlot('juice', slot, options).choices).to.have.length(10);
  });

  it('names the cause when a list is bad', () => {
    expect(() => valueOf({ values: async () => [] }, 'x')).to.throw('must return a list');
    const errors = [];
    expect(valueOf({ values: ['a', null] }, 'a', { onError: (error) => errors.push(error.message) })).to.equal(
      undefined,
    );
    expect(errors.join()).to.contain('Value 2');
  });
});
