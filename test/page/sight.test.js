import { expect } from '@open-wc/testing';
import { cleanUpAfterEach, draw, names } from './setup.js';

const field = (attributes = '') => `<input aria-label="Field" ${attributes}>`;
const inside = (style, content = field()) => `<div style="${style}">${content}</div>`;

const SKIPPED = [
  ...[
    'display:none',
    'visibility:hidden',
    'opacity:0',
    'position:absolute;left:-9999px',
    'position:absolute;top:-9999px',
    'position:absolute;left:9999px',
    'position:fixed;top:200vh',
    'position:absolute;clip:rect(0,0,0,0)',
    'clip-path:inset(50%)',
    'transform:scale(0)',
  ].flatMap((style) => [field(`style="${style}"`), inside(style)]),
  field('style="width:0;height:0"'),
  inside('height:0;overflow:hidden'),
  inside('width:1px;height:1px;overflow:auto'),
  field('disabled'),
  field('readonly'),
  field('aria-hidden="true" tabindex="-1"'),
  `<fieldset disabled>${field()}</fieldset>`,
  `<div inert>${field()}</div>`,
  `<details>${field()}</details>`,
  '<input type="checkbox" hidden>',
  '<div><input type="checkbox" style="opacity:0"></div>',
  inside('display:none', '<label><input type="checkbox"> Field</label>'),
  '<label for="s">Field</label><select id="s" hidden><option>One</select>',
];

const LISTED = [
  inside('margin-top:300vh'),
  inside('height:40px;overflow:auto', inside('margin-top:900px')),
  inside('height:0;overflow:hidden', field('style="position:absolute"')),
  inside('display:contents'),
  field('readonly aria-haspopup="dialog"'),
  '<label><input type="checkbox" hidden> Field</label>',
  '<input type="checkbox" id="c" style="position:absolute;left:-999px"><label for="c">Field</label>',
  '<span><input type="checkbox" aria-label="Field" style="opacity:0;position:absolute"><i>✓</i></span>',
  '<select aria-label="Field" hidden><option>One</select><div><input role="combobox"></div>',
  '<select aria-label="Field" hidden><option>One</select><div>One</div>',
];

describe('what a person can perceive', () => {
  cleanUpAfterEach();

  for (const [markups, expected] of [
    [SKIPPED, []],
    [LISTED, ['Field']],
  ]) {
    for (const markup of markups) {
      it(`${expected.length ? 'lists' : 'skips'} ${markup}`, () => {
        draw(markup);
        expect(names()).to.eql(expected);
      });
    }
  }

  it('lists what has been scrolled past', () => {
    const box = draw(
      inside('height:40px;overflow:auto', field() + inside('height:900px', '')) + inside('height:300vh', ''),
    );
    box.firstChild.scrollTop = 800;
    scrollTo(0, 900);
    expect(names()).to.eql(['Field']);
  });

  it('lists only the contents of the modal on top', () => {
    const box = draw(
      `${field()}<dialog><input aria-label="Upper"></dialog><dialog><input aria-label="Lower"></dialog>`,
    );
    const [upper, lower] = box.querySelectorAll('dialog');
    lower.show();
    expect(names()).to.eql(['Field', 'Lower']);
    lower.close();
    lower.showModal();
    upper.showModal();
    expect(names()).to.eql(['Upper']);
  });

  it('takes an ARIA modal as open only while it shows', () => {
    const box = draw(`${field()}<div><div role="dialog" aria-modal="true"><input aria-label="Inner"></div></div>`);
    expect(names()).to.eql(['Inner']);
    box.lastChild.setAttribute('aria-hidden', 'true');
    expect(names()).to.include('Field');
  });
});
