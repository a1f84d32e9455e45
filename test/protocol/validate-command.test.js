import { expect } from '@open-wc/testing';
import { LIMITS } from '../../src/protocol/limits.ts';
import { validateCommand } from '../../src/protocol/validate-command.ts';

const input = (...fields) => ({ classification: 'input', fields });

describe('validateCommand', () => {
  for (const command of [
    { classification: 'navigation', action: 'page_next' },
    { classification: 'navigation', action: 'page_custom', destination: '/pricing' },
    input({ id: 'a', value: '' }, { id: 'b', value: 0 }, { id: 'c', value: false }, { id: 'd', value: ['x'] }),
    { classification: 'custom', action: 'wave', payload: { hand: 'left' } },
  ]) {
    it(`accepts ${JSON.stringify(command)}, less unknown keys`, () => {
      expect(validateCommand({ ...command, extra: 1 })).to.deep.equal({ command });
    });
  }

  it('accepts the keys inside a payload', () => {
    const payload = { action: 'page_custom', destination: '/pricing' };
    expect(validateCommand({ classification: 'navigation', payload })).to.deep.equal({
      command: { classification: 'navigation', ...payload },
    });
  });

  for (const [name, command, code, cause] of [
    ['null', null, 'invalid-command', 'object'],
    ['an unknown classification', { classification: 'click' }, 'invalid-command', 'classification'],
    ['an unknown navigation', { classification: 'navigation', action: 'up' }, 'invalid-command', 'action'],
    ['no destination', { classification: 'navigation', action: 'page_custom' }, 'invalid-command', 'destination'],
    ['no fields', input(), 'invalid-command', 'fields'],
    ['a numeric id', input({ id: 1, value: 'x' }), 'invalid-command', 'fields[0]'],
    ['NaN', input({ id: 'a', value: 'x' }, { id: 'b', value: NaN }), 'invalid-command', 'fields[1].value'],
    ['an object as a value', input({ id: 'a', value: {} }), 'invalid-command', 'value'],
    ['no action', { classification: 'custom' }, 'invalid-command', 'action'],
    ['a huge value', input({ id: 'a', value: 'x'.repeat(LIMITS.valueLength + 1) }), 'too-large', 'at most'],
    ['too many fields', input(...Array(LIMITS.fieldsPerCommand + 1).fill({})), 'too-large', 'at most'],
  ]) {
    it(`refuses ${name}, and names the cause`, () => {
      const { problem } = validateCommand(command);
      expect(problem.code).to.equal(code);
      expect(problem.message).to.include(cause);
    });
  }
});
