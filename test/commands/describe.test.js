import { expect } from '@open-wc/testing';
import { describeCommands, helpEntries, sampleSentence } from '../../src/commands/describe.ts';
import { labs, matchOf, named } from './matching.js';

const visit = { name: 'visit', phrases: [{ say: 'visit wooster', display: 'Visit Worcester' }], aliases: ['rooster'] };
const commands = [{ ...labs, set: 'Labs', description: 'Opens results' }, visit];

describe('describing commands', () => {
  it('gives the whole grammar in each format, without aliases', () => {
    for (const format of ['markdown', 'html', 'json']) {
      const text = describeCommands(commands, format);
      for (const part of ['Labs', 'Opens results', 'Dr. Okoye', 'Visit Worcester', 'date'])
        expect(text).to.contain(part);
      expect(text).not.to.contain('rooster');
    }
    expect(() => describeCommands(commands, 'pdf')).to.throw('"pdf"');
  });

  it("keeps the site's text as text", () => {
    const text = '<img src=x> [a](b) *c* &lt;\n# d';
    const odd = [{ name: text, set: text, description: text, examples: [text], slots: { [text]: { values: [text] } } }];
    const { body } = new DOMParser().parseFromString(describeCommands(odd, 'html'), 'text/html');
    expect([body.querySelector('img'), body.querySelector('p').textContent]).to.eql([null, text]);
    expect(describeCommands(odd, 'markdown')).not.to.match(/<|[^\\][[*]|^# d/m);
    expect(JSON.parse(describeCommands(odd, 'json')).sets[0].commands[0].description).to.equal(text);
  });

  it('lists help by set, with display forms and values', () => {
    const note = 'Opens results · patient: Mr. Pink, Dr. Okoye, Ann Lee, Bo Lee';
    expect(helpEntries(commands)).to.eql([
      { title: '', entries: [{ say: 'Visit Worcester' }] },
      { title: 'Labs', entries: [{ say: 'show lab results for {patient} from {day}', pattern: true, note }] },
    ]);
  });

  it('gives a sentence that works', () => {
    const types = 'number ordinal date time duration money text person city state country colour color language';
    const bounded = { name: 'b', phrases: ['row {n}'], slots: { n: { type: 'ordinal', min: 11 } } };
    const typed = named(...types.split(' ').map((type) => `[now] use {${type}}`), 'find *', '[hello]');
    for (const command of [...commands, ...typed, bounded, { name: 'e', examples: ['fly to {city}'] }]) {
      expect(matchOf(sampleSentence(command), [command])).to.deep.include({ name: command.name, missing: [] });
    }
    expect(sampleSentence({ ...labs, slots: { patient: { values: [] } } })).to.equal(undefined);
  });
});
