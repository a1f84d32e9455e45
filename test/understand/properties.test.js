import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { locale } from '../../src/language/en/index.ts';
import { LIMITS } from '../../src/protocol/limits.ts';
import { validateCommand } from '../../src/protocol/validate-command.ts';
import { understand } from '../../src/understand/understand.ts';
import { FORMS } from '../support/forms.js';
import { mountPage } from '../support/widget.js';

const WORDS =
  `my name is and the to from no not sorry two 3rd May 12 Elm Street Leeds at example dot com @ $ 5 pm clear tick message: billing
  first last city large olives for nights double oh - ' , . constructor __proto__ ½ 😀 नमस्ते \ud800`.split(/\s+/);
const sentences = fc.oneof(
  fc.array(fc.constantFrom(...WORDS), { maxLength: 14 }).map((words) => words.join(' ')),
  fc.string({ unit: 'binary', maxLength: 40 }),
);
const setting = { lang: 'en-US', today: { year: 2026, month: 3, day: 4 }, minutes: 600 };

describe('whatever is said', () => {
  for (const name of Object.keys(FORMS)) {
    it(`nothing throws, and only fields of the ${name} form are written`, async () => {
      const context = await mountPage(FORMS[name]).touchpoint.getContext();
      const ids = context.fields.map(({ id }) => id);
      const property = fc.property(sentences, fc.constantFrom(undefined, ...ids), (text, focus) => {
        const fields = context.fields.map((field) => ({ ...field, focused: field.id === focus }));
        const request = {
          text,
          context: { ...context, fields },
          locale,
          setting,
          memory: { recent: [] },
        };
        const { commands, question } = understand(request);
        for (const command of [...commands, ...(question?.choices ?? []).flatMap((choice) => choice.commands)]) {
          expect(validateCommand(command)).to.have.property('command');
          for (const { id } of command.fields ?? []) expect(ids).to.include(id);
        }
      });
      fc.assert(property, { seed: 20, numRuns: 120 });
    });
  }

  it('an utterance past the limit is refused, with the limit', async () => {
    const page = mountPage(FORMS.contact);
    const turn = await page.say(`message: ${'a'.repeat(LIMITS.utteranceLength)}`);
    expect(turn.status).to.equal('failed');
    expect(turn.reply).to.include('10,000');
    expect(page.values()).to.deep.equal({});
  });

  it('a message just under the limit is kept whole', async () => {
    const page = mountPage(FORMS.contact);
    const message = 'Call me on Monday at 5, my name is on the door. '.repeat(205).trim();
    await page.say(`message: ${message}`);
    expect(page.values()).to.deep.equal({ message });
  });
});
