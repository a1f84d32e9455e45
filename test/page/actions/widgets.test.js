import { expect } from '@open-wc/testing';
import { focusStep, problemsOf } from '../../../src/page/actions/index.ts';
import { byId, clickOn, draw, speakInEach, submissions, targetNames } from './setup.js';

const WIDGETS = `<form id="f" novalidate><div role="switch" aria-checked="false" tabindex="0">Alerts</div>
  <div role="radiogroup" aria-label="Size" aria-required="true">
    <div role="radio" aria-checked="false" tabindex="0">Small</div><div role="radio" aria-checked="false" tabindex="-1">Large</div></div>
  <div role="listbox" aria-label="Fruit" tabindex="0"><div role="option">Fig</div><div role="option">Plum</div></div>
  <button>Send</button></form>`;

describe('actions on ARIA widgets', () => {
  speakInEach();

  it('lists their choices', () => {
    draw(WIDGETS);
    expect(targetNames()).to.eql(['Alerts', 'Small', 'Large', 'Fruit', 'Fig', 'Plum', 'Send']);
  });

  it('stops once at each', () => {
    draw(WIDGETS);
    expect([focusStep(1).name, focusStep(1).name, focusStep(1).name]).to.eql(['Alerts', 'Size', 'Fruit']);
  });

  it('holds a form back for one that is required and empty', async () => {
    const sent = submissions(draw(WIDGETS));
    expect(problemsOf(byId('f')).map(({ name, missing }) => [name, missing])).to.eql([['Size', true]]);
    expect([(await clickOn('Send')).error.code, sent, document.activeElement.textContent]).to.eql([
      'form-invalid',
      [],
      'Small',
    ]);
  });
});
