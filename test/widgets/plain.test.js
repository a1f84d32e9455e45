import { expect } from '@open-wc/testing';
import { createApp, flatpickr, IMask, Inputmask, Quill, reactive, TomSelect } from './libraries/plain.js';
import { change, listed, loadStyles, mount, onCleanUp, pause } from './setup.js';

before(() =>
  Promise.all(
    ['tom-select/dist/css/tom-select.css', 'quill/dist/quill.core.css', 'flatpickr/dist/flatpickr.css'].map(loadStyles),
  ),
);

describe('Vue', () => {
  it('sets each kind of v-model', async () => {
    const page =
      mount(`<form><label>Name <input v-model.lazy="name"></label><label>Age <input v-model.number="age"></label>
      <label><input type="checkbox" v-model="news"> Newsletter</label>
      <label>Size <select v-model="size"><option :value="{ id: 1 }">Small</option><option :value="2">Large</option></select></label></form>`);
    const state = reactive({ name: '', age: '', news: false, size: { id: 1 } });
    const app = createApp({ setup: () => state });
    app.mount(page.find('form'));
    onCleanUp(() => app.unmount());
    await page.fill({ Name: 'Ada', Age: 36, Newsletter: true, Size: 'Large' });
    expect({ ...state }).to.eql({ name: 'Ada', age: 36, news: true, size: 2 });
    await page.say('my name is Grace and my age is forty');
    expect([state.name, state.age]).to.eql(['Grace', 40]);
  });
});

describe('Tom Select', () => {
  const OPTIONS = '<option value="">Choose<option value="f">Fig<option value="p">Pear<option value="q">Quince';
  function enhance(attributes, options = OPTIONS, settings = {}) {
    const page = mount(`<form><label for="s">Fruit</label><select id="s" ${attributes}>${options}</select></form>`);
    const tom = new TomSelect(page.find('select'), settings);
    onCleanUp(() => tom.destroy());
    return { ...page, tom };
  }

  it('chooses one', async () => {
    const { fill, say, tom } = enhance('');
    expect(listed()).to.eql([['Fruit', 'select-one', '']]);
    const undo = await change({ Fruit: 'Pear' });
    expect([tom.getValue(), tom.isOpen, listed()]).to.eql(['p', false, [['Fruit', 'select-one', 'p']]]);
    expect([(await undo.revert()).ok, tom.getValue()]).to.eql([true, '']);
    await fill({ Fruit: 'f' });
    await say('the fruit is quince');
    expect(tom.getValue()).to.equal('q');
  });

  it('chooses several', async () => {
    const { fill, tom } = enhance('multiple');
    await fill({ Fruit: ['Fig', 'Pear'] });
    expect(tom.getValue()).to.eql(['f', 'p']);
    await fill({ Fruit: ['Pear', 'Quince'] });
    expect([tom.getValue(), tom.isOpen]).to.eql([['p', 'q'], false]);
  });

  it('chooses among options that it fetches', async () => {
    const load = (_, done) => setTimeout(() => done([{ value: 'k', text: 'Kiwi' }]), 200);
    const { fill, tom } = enhance('', '', { load });
    expect(listed()).to.eql([['Fruit', 'combobox', '']]);
    await fill({ Fruit: 'kiwi' });
    expect(tom.getValue()).to.equal('k');
  });
});

const MASKS = {
  IMask(input, mask) {
    const masked = IMask(input, { mask: mask.replaceAll('9', '0'), lazy: false });
    return () => masked.unmaskedValue;
  },
  Inputmask(input, mask) {
    Inputmask(mask).mask(input);
    return () => input.inputmask.unmaskedvalue();
  },
};

for (const [library, apply] of Object.entries(MASKS)) {
  describe(library, () => {
    function masked(label, mask, attributes = '') {
      const page = mount(`<form><label>${label} <input ${attributes}></label></form>`);
      return { ...page, digits: apply(page.find('input'), mask) };
    }

    for (const mask of ['(999) 999-9999', '+1 (999) 999-9999']) {
      it(`fills, replaces and undoes ${mask}`, async () => {
        const { fill, say, digits } = masked('Phone', mask, 'type="tel"');
        const first = await change({ Phone: '2025550100' });
        expect(digits()).to.equal('2025550100');
        const second = await change({ Phone: '303-555-0199' });
        expect(digits()).to.equal('3035550199');
        expect([(await second.revert()).ok, digits()]).to.eql([true, '2025550100']);
        expect([(await first.revert()).ok, digits()]).to.eql([true, '']);
        await say('my phone is four one five five five five zero one two three');
        expect(digits()).to.equal('4155550123');
        await fill({ Phone: '' });
        expect(digits()).to.equal('');
      });
    }

    it('keeps the old value when digits would be dropped or misplaced', async () => {
      const { fill, attempt, digits } = masked('Date', '99/99/9999');
      await fill({ Date: '03/05/2031' });
      for (const value of ['0305203199', '2031-06-04']) {
        expect([(await attempt({ Date: value })).error?.code, digits()]).to.eql(['value-rejected', '03052031']);
      }
    });

    it('lets the mask meet a pattern', async () => {
      const { fill, digits } = masked('Code', '999-999', 'pattern="\\d{3}-\\d{3}"');
      await fill({ Code: '123456' });
      expect(digits()).to.equal('123456');
    });
  });
}

describe('Quill', () => {
  function editor() {
    const page = mount('<form><label>Message</label><div id="editor"></div></form>');
    return { ...page, quill: new Quill(page.find('#editor')) };
  }

  it('takes text once, and speech', async () => {
    const { fill, say, quill } = editor();
    expect(listed()).to.eql([['Message', 'contenteditable', '']]);
    await fill({ Message: 'First line\nSecond line' });
    expect(quill.getText()).to.equal('First line\nSecond line\n');
    await fill({ Message: '' });
    await say('the message is please call me back');
    expect(quill.getText()).to.match(/^please call me back\.?\n$/i);
  });

  it('gets its formatting back', async () => {
    const { quill } = editor();
    const ops = [
      { insert: 'A ' },
      { insert: 'bold', attributes: { bold: true } },
      { insert: ' word\nItem' },
      { insert: '\n', attributes: { list: 'bullet' } },
    ];
    quill.setContents(ops);
    const undo = await change({ Message: 'Plain' });
    expect(quill.getText()).to.equal('Plain\n');
    expect((await undo.revert()).ok).to.equal(true);
    expect(quill.getContents().ops).to.eql(ops);
  });
});

describe('flatpickr', () => {
  async function picker(settings, attributes = '') {
    const page = mount(`<form><label>Arrival <input ${attributes}></label></form>`);
    const calendar = flatpickr(page.find('input'), { now: new Date(2031, 2, 10), ...settings });
    onCleanUp(() => calendar.destroy());
    await pause();
    return {
      ...page,
      calendar,
      picked: () => calendar.selectedDates.map((date) => flatpickr.formatDate(date, 'Y-m-d')),
    };
  }

  for (const settings of [{}, { dateFormat: 'd/m/Y', showMonths: 2 }, { altInput: true, weekNumbers: true }]) {
    it(`picks a day with ${JSON.stringify(settings)}`, async () => {
      const { calendar, picked } = await picker(settings);
      expect(listed()).to.eql([['Arrival', 'date', '']]);
      const first = await change({ Arrival: '2031-05-03' });
      expect([picked(), calendar.isOpen]).to.eql([['2031-05-03'], false]);
      const second = await change({ Arrival: '2029-12-31' });
      expect(picked()).to.eql(['2029-12-31']);
      await second.revert();
      expect(picked()).to.eql(['2031-05-03']);
      await first.revert();
      expect(picked()).to.eql([]);
    });
  }

  it('takes speech in the format that it shows, and refuses a day that it does not offer', async () => {
    const { say, attempt, picked, calendar } = await picker(
      { dateFormat: 'd/m/Y', disable: ['04/05/2031'] },
      'placeholder="DD/MM/YYYY"',
    );
    await say('arrival the third of May 2031');
    const { error } = await attempt({ Arrival: '04/05/2031' });
    expect([error.code, picked(), calendar.isOpen]).to.eql(['invalid-value', ['2031-05-03'], false]);
  });
});
