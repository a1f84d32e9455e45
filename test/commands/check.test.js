import { expect } from '@open-wc/testing';
import { checkDefinition } from '../../src/commands/check.ts';
import { labs } from './matching.js';

describe('checking a definition', () => {
  it('accepts every kind of phrase', () => {
    const phrases = ['go to {city} *', /a{2}/, { say: 'wooster', display: 'Worcester' }];
    expect(() => checkDefinition({ ...labs, phrases, examples: ['for {patient: Mr. Pink} :)'] })).not.to.throw();
  });

  for (const [fault, cause] of [
    [{ name: ' ' }, 'name'],
    [{ name: 'page.click' }, 'page.'],
    [{ phrases: 'go' }, 'phrases'],
    [{ phrases: [null] }, 'phrases'],
    [{ phrases: ['a'.repeat(2001)] }, '2000'],
    [{ phrases: ['go (on'] }, 'unbalanced'],
    [{ aliases: ['go {where}'] }, 'unknown slot "where"'],
    [{ examples: ['go {where: home}'] }, 'unknown slot "where"'],
    [{ slots: { a: 'integer' } }, '"integer"'],
    [{ slots: { a: { values: 'x' } } }, 'values'],
    [{ threshold: 80 }, 'threshold'],
    [{ inline: true }, 'inline'],
    [{ run: 'x' }, 'run'],
  ]) {
    it(`names the cause of ${JSON.stringify(fault).slice(0, 50)}`, () => {
      expect(() => checkDefinition({ name: 'test', ...fault })).to.throw(cause);
    });
  }
});
