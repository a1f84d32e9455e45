import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, fields } from './setup.js';

const input = (attributes = '') => `<input aria-label="Field" ${attributes}>`;

describe('validation messages', () => {
  cleanUpAfterEach();

  for (const [markup, ...expected] of [
    [`${input('aria-invalid="true" aria-errormessage="m"')}<p id="m">Too short</p>`, 'Too short'],
    [
      `<p id="h">Hint</p><p id="m" class="error">Wrong</p>${input('aria-invalid="true" aria-describedby="h m"')}`,
      'Wrong',
    ],
    [`${input('aria-invalid="true" aria-describedby="m"')}<p id="m">Wrong</p>`, 'Wrong'],
    [`${input('aria-invalid="false" aria-describedby="m"')}<p id="m">Hint</p>`, undefined],
    [input('aria-invalid="true"'), 'This value is not valid.'],
    [`<div><span>${input()}</span><div class="invalid-feedback">Wrong</div></div>${input()}`, 'Wrong', undefined],
    [`${input()}${input()}<span role="alert">Wrong</span>`, undefined, 'Wrong'],
    [`${input()}<span class="error" hidden>Wrong</span>`, undefined],
    [`<form><p>${input()}</p><p role="alert">The server is down</p></form>`, undefined],
    [`${input()}<span class="error">Not <b data-voice-private>Ada</b></span>`, 'Not'],
    [input('required'), undefined],
    [`${input('type="password" data-voice-allow aria-invalid="true"')}<p class="error">Weak</p>`, undefined],
  ]) {
    it(`finds ${expected} in ${markup}`, () => {
      draw(markup);
      expect(fields().map(({ invalid }) => invalid)).to.eql(expected);
    });
  }

  it('drops an error that was there from the start once the value changes, until it appears anew', () => {
    const [field, error] = draw(`${input()}<span class="error">Enter a name</span>`).children;
    const steps = [() => {}, () => (field.value = 'Ada'), () => (error.hidden = true), () => (error.hidden = false)];
    expect(steps.map((step) => (step(), fields()[0].invalid))).to.eql([
      'Enter a name',
      undefined,
      undefined,
      'Enter a name',
    ]);
  });

  it('gives the browser’s message for a wrong value or a custom validity', () => {
    const [email, other] = draw(input('type="email" value="nobody"') + input()).children;
    other.setCustomValidity('Taken');
    expect(fields().map(({ invalid }) => invalid)).to.eql([email.validationMessage, 'Taken']);
  });
});
