import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, fields, names, shadow } from './setup.js';

const CASES = {
  'the site’s name first': ['<label>A <input data-voice-label="Town" aria-label="B"></label>', 'Town'],
  'several ARIA labels': ['<b id="a">Home</b><b id="b" hidden>town</b><input aria-labelledby="a b">', 'Home town'],
  'marks of requirement': [
    '<label>* Town: <input></label><label>Road (required) * <input></label><label>Flat <i>Optional</i><input></label>',
    'Town',
    'Road',
    'Flat',
  ],
  'a wrapping label’s options': ['<label>Size <select><option>Small</select></label>', 'Size'],
  'a wrapping label’s messages': [
    '<label>Town <span class="error">Too short</span><input><span>Try again</span></label>',
    'Town',
  ],
  'a wrapping label that follows': [
    '<label><input><span>Town</span></label><label><input type="checkbox">I <a href="/t">agree</a></label>',
    'Town',
    'I agree',
  ],
  'a second label': ['<label for="t">Town</label><input id="t"><label for="t">Fill this in</label>', 'Town'],
  'bare text': ['Town: <input><br>Road <input>', 'Town', 'Road'],
  'a label that points nowhere': [
    '<div><label for="x">Town</label><small>Where you live</small><div><input placeholder="Leeds"></div></div>',
    'Town',
  ],
  'a wrapping label that points nowhere': [
    '<label for="x"><input type="hidden"><input type="checkbox">News</label>',
    'News',
  ],
  'a long consent': [`<input type="checkbox"> I agree${' and agree'.repeat(12)}`, `I agree${' and agree'.repeat(12)}`],
  'a floating label': ['<div><input><label>Town</label></div><div><input><label>Road</label></div>', 'Town', 'Road'],
  'repeated ids': [
    '<p><label for="t">Town</label><input id="t"></p><p><label for="t">Road</label><input id="t"></p>',
    'Town',
    'Road',
  ],
  'the cell before': ['<table><tr><td>Town<td><input><tr><td>Road<td><input></table>', 'Town', 'Road'],
  'a grid': ['<table><tr><td><th>From<th>To<tr><th>Monday<td><input><td><input></table>', 'Monday From', 'Monday To'],
  'a placeholder under an introduction': [
    '<form><h2>Join</h2><p>It is free</p><input placeholder="Town"><input placeholder="Road"></form>',
    'Town',
    'Road',
  ],
  'not the label of a neighbour': [
    '<input id="t"><label for="t">Town</label><input name="homeRoad_2">',
    'Town',
    'home road 2',
  ],
  'a list’s prompt': ['<select name="m"><option value="">Month<option>May</select>', 'Month'],
  'a component’s label': [`<label for="c">Town</label><x-c id="c">${shadow('<input>')}</x-c>`, 'Town'],
  'a slotted label': [`<x-c>${shadow('<label><slot></slot><input></label>')}Town</x-c>`, 'Town'],
};

describe('naming', () => {
  cleanUpAfterEach();

  for (const [title, [markup, ...expected]] of Object.entries(CASES)) {
    it(`handles ${title}`, () => {
      draw(markup);
      expect(names()).to.eql(expected);
    });
  }

  it('groups a field under the heading of its own section', () => {
    draw(
      '<section><h2>Billing</h2>Town <input></section><section><div><h2>Delivery</h2></div>Town <input></section><input>',
    );
    expect(fields().map(({ group }) => group)).to.eql(['Billing', 'Delivery', undefined]);
  });
});
