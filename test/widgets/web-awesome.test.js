import { expect } from '@open-wc/testing';
import './libraries/web-awesome.js';
import { change, fields, listed, loadStyles, mount, pause } from './setup.js';

const OPTIONS =
  '<wa-option value="f">Fig</wa-option><wa-option value="p">Pear</wa-option><wa-option value="q">Quince</wa-option>';

async function form() {
  const page = mount(`<form>
    <wa-input name="name" label="Name"></wa-input>
    <wa-select name="fruit" label="Fruit" with-clear>${OPTIONS}</wa-select>
    <wa-select name="extras" label="Extras" multiple>${OPTIONS}</wa-select>
    <wa-checkbox name="wrap">Gift wrap</wa-checkbox>
    <wa-switch name="dark">Dark mode</wa-switch>
    <wa-radio-group name="size" label="Size"><wa-radio value="s">Small</wa-radio><wa-radio value="l">Large</wa-radio></wa-radio-group>
    <wa-slider name="volume" label="Volume" value="10"></wa-slider>
    <wa-button type="submit" name="go" value="1">Send</wa-button>
  </form>`);
  await pause(100);
  const state = () => [...page.find('form').children].slice(0, -1).map((element) => element.checked ?? element.value);
  return { ...page, state };
}

describe('Web Awesome', () => {
  before(() => loadStyles('@awesome.me/webawesome/dist/styles/themes/default.css'));

  it('lists each component once', async () => {
    await form();
    expect(listed()).to.eql([
      ['Name', 'text', ''],
      ['Fruit', 'select-one', ''],
      ['Extras', 'select-multiple', []],
      ['Gift wrap', 'checkbox', false],
      ['Dark mode', 'checkbox', false],
      ['Size', 'radio', ''],
      ['Volume', 'range', '10'],
    ]);
    expect(fields()[1].options.map(({ value, text }) => value + text)).to.eql(['fFig', 'pPear', 'qQuince']);
  });

  it('sets them all, and undoes that', async () => {
    const { state } = await form();
    const before = listed();
    const undo = await change({
      Name: 'Ada',
      Fruit: 'p',
      Extras: ['Fig', 'q'],
      'Gift wrap': true,
      'Dark mode': true,
      Size: 'Large',
      Volume: 73,
    });
    expect(state()).to.eql(['Ada', 'p', ['f', 'q'], true, true, 'l', 73]);
    const { ok } = await undo.revert();
    expect([listed(), ok]).to.eql([before, true]);
    expect(state().flat().filter(Boolean)).to.eql([10]);
  });

  it('takes speech', async () => {
    const { say, control } = await form();
    await say('fruit quince, size small and volume forty');
    expect(['fruit', 'size', 'volume'].map((name) => control(name).value)).to.eql(['q', 's', 40]);
    expect(control('fruit').open).to.equal(false);
  });
});
