import { expect } from '@open-wc/testing';
import { change, fields, listed, mount, onCleanUp, pause } from './setup.js';

const options = (texts) => texts.map((text) => `<div role="option" style="height:20px">${text}</div>`).join('');

/** A select-only combobox that opens on `mousedown`, into a portal. `draw` fills its list. */
function dropdown(draw) {
  const page = mount(
    '<span id="l">Town</span><div role="combobox" tabindex="0" aria-labelledby="l" aria-expanded="false">Choose…</div>',
  );
  const box = page.find('[role=combobox]');
  const list = document.createElement('div');
  list.role = 'listbox';
  const show = (isOpen) => {
    box.ariaExpanded = String(isOpen);
    if (!isOpen) return list.remove();
    document.body.append(list);
    draw(list);
  };
  box.onmousedown = () => show(!list.isConnected);
  box.onkeydown = ({ key }) => void (key === 'Escape' && show(false));
  list.onpointerup = ({ target }) => {
    page.chosen = box.textContent = target.textContent;
    show(false);
  };
  onCleanUp(() => list.remove());
  return Object.assign(page, { list });
}

function suggesting(label, texts, extra = '') {
  const page = mount(
    `<div><input role="combobox" aria-label="${label}" aria-controls="list" aria-expanded="false">${extra}<div id="list" role="listbox"></div></div>`,
  );
  const [input, list] = [page.find('input'), page.find('#list')];
  const show = (found) => {
    list.innerHTML = options(found);
    input.ariaExpanded = String(found.length > 0);
  };
  input.oninput = () => show(texts.filter((text) => text.toLowerCase().includes(input.value.toLowerCase())));
  input.onblur = () => show([]);
  list.onclick = ({ target }) => {
    page.chosen = input.value = target.textContent;
    show([]);
  };
  return Object.assign(page, { input, list });
}

describe('ARIA widgets', () => {
  it('waits for late options, and is one field while it is open', async () => {
    const page = dropdown((list) => setTimeout(() => (list.innerHTML = options(['Évora', 'Faro'])), 900));
    expect(listed()).to.eql([['Town', 'combobox', '']]);
    await page.fill({ Town: 'EVORA' });
    page.find('[role=combobox]').onmousedown();
    expect([page.chosen, listed()]).to.eql(['Évora', [['Town', 'combobox', 'Évora']]]);
  });

  for (const [said, chosen] of [
    ['male'],
    ['1'],
    ['india', 'India (+91)'],
    ['portu', 'Portugal'],
    ['c#', 'C#'],
    ['guinea', 'Guinea'],
    ['1.5'],
    ['ind'],
  ]) {
    it(`takes "${said}" for ${chosen ?? 'no option'}`, async () => {
      const texts = [
        'Female',
        '10 guests',
        'India (+91)',
        'Indiana',
        'Portugal',
        'C',
        'C#',
        'Guinea-Bissau',
        'Guinea',
        '15 kg',
      ];
      const page = dropdown((list) => (list.innerHTML = options(texts)));
      const { error } = await page.attempt({ Town: said });
      expect([page.chosen, error?.code, page.list.isConnected]).to.eql([
        chosen,
        chosen ? undefined : 'unknown-option',
        false,
      ]);
    });
  }

  it('scrolls through a virtual list', async () => {
    const page = dropdown((list) => {
      list.style.cssText = 'height:200px;overflow:auto';
      list.innerHTML = '<div style="height:10000px;box-sizing:border-box"></div>';
      (list.onscroll = () => {
        const first = Math.floor(list.scrollTop / 20);
        list.firstChild.style.paddingTop = `${first * 20}px`;
        list.firstChild.innerHTML = options(
          Array.from({ length: Math.min(11, 500 - first) }, (_, at) => `Town ${first + at}`),
        );
      })();
    });
    await page.fill({ Town: 'town 431' });
    expect(page.chosen).to.equal('Town 431');
  });

  it('never offers, names or picks a private option', async () => {
    const page = dropdown(
      (list) => (list.innerHTML = `${options(['Faro'])}<div role="option" data-voice-private>Home</div>`),
    );
    const { error } = await page.attempt({ Town: 'Home' });
    expect([page.chosen, error.message]).to.eql([undefined, 'Town has no such option. Its options include: Faro.']);
  });

  for (const label of ['Address', 'Dish']) {
    it(`keeps free text in "${label}"`, async () => {
      const page = suggesting(label, ['12 Main Street, Springfield']);
      await page.fill({ [label]: '12 Main' });
      expect([page.input.value, page.chosen, page.list.innerHTML]).to.eql(['12 Main', undefined, '']);
    });
  }

  it('makes a real choice where a hidden input records it', async () => {
    const page = suggesting('Airport', ['London Heathrow', 'Faro'], '<input type="hidden" name="code">');
    await page.fill({ Airport: 'heathrow' });
    const { error } = await page.attempt({ Airport: 'Atlantis' });
    expect([error.code, page.chosen, page.input.value]).to.eql([
      'unknown-option',
      'London Heathrow',
      'London Heathrow',
    ]);
  });

  it('does not take a note with a button for a choice', async () => {
    const page = suggesting('Town', ['Faro'], '<p>Not here? <button type="button">Write to us</button></p>');
    let clicks = 0;
    page.find('button').onclick = () => clicks++;
    await page.fill({ Town: ['Faro'] });
    expect([listed(), clicks]).to.eql([[['Town', 'combobox', 'Faro']], 0]);
  });

  it('takes the input inside a combobox for the field', async () => {
    const { find, fill, attempt } = mount(
      `<div role="combobox" aria-expanded="true"><label>Town</label><input name="town" maxlength="9"><div role="listbox">${options(['Faro'])}</div></div>`,
    );
    let chosen;
    find('[role=option]').onclick = () => {
      chosen = find('input').value = 'Faro';
      find('[role=combobox]').ariaExpanded = 'false';
    };
    expect([listed(), fields()[0].hints.name]).to.eql([[['Town', 'combobox', '']], 'town']);
    await fill({ Town: 'faro' });
    expect([chosen, (await attempt({ Town: 'Far too long' })).error.code]).to.eql(['Faro', 'invalid-value']);
  });

  it('keeps a secret combobox out', () => {
    mount(
      '<input role="combobox" aria-label="Card number" value="4000"><div role="combobox" aria-label="Entry"><input type="password"></div>',
    );
    expect(fields()).to.eql([]);
  });

  it('sets a listbox of several', async () => {
    const { find, fill, say } = mount(
      `<div role="listbox" aria-label="Toppings" aria-multiselectable="true">${options(['Olives', 'Basil', 'Capers'])}</div>`,
    );
    const chosen = new Set();
    find('[role=listbox]').onclick = ({ target }) => {
      if (!chosen.delete(target.textContent)) chosen.add(target.textContent);
      target.ariaSelected = String(chosen.has(target.textContent));
    };
    await say('toppings olives and basil');
    expect(listed()).to.eql([['Toppings', 'select-multiple', ['Olives', 'Basil']]]);
    await fill({ Toppings: ['Basil', 'Capers'] });
    expect([...chosen]).to.eql(['Basil', 'Capers']);
    await fill({ Toppings: [] });
    expect([...chosen]).to.eql([]);
  });

  it('sets checkboxes, switches and radio buttons, each listed once', async () => {
    const { root, fill } = mount(`<div role="checkbox" aria-checked="false">Gift wrap</div>
      <label><button type="button" role="switch" aria-checked="true">On</button><input type="checkbox" hidden checked> Alerts</label>
      <div role="radiogroup" aria-label="Size"><div role="radio" aria-checked="false">Small</div><div role="radio" aria-checked="false">Large</div><div role="radio" aria-checked="false" aria-disabled="true">Huge</div></div>`);
    const flip = ({ target }) => {
      if (target.role === 'radio') for (const other of target.parentNode.children) other.ariaChecked = 'false';
      if (target.role) target.ariaChecked = String(target.ariaChecked !== 'true');
    };
    root.firstChild.onmousedown = flip;
    root.onclick = (event) => void (event.target !== root.firstChild && flip(event));
    expect(fields()[2].options.map(({ text }) => text)).to.eql(['Small', 'Large']);
    await fill({ 'Gift wrap': true, Alerts: false, Size: 'large' });
    expect(listed()).to.eql([
      ['Gift wrap', 'checkbox', true],
      ['Alerts', 'checkbox', false],
      ['Size', 'radio', 'Large'],
    ]);
  });

  for (const [role, type] of [
    ['slider', 'range'],
    ['spinbutton', 'number'],
  ]) {
    it(`steps a ${role}, and goes back from a value between its steps`, async () => {
      const { root, fill, attempt } = mount(
        `<div role="${role}" tabindex="0" aria-label="Budget" aria-valuemin="0" aria-valuemax="5000" aria-valuenow="20">20</div>`,
      );
      let budget = 20;
      root.firstChild.onkeydown = ({ key, target }) => {
        budget += { ArrowUp: 5, ArrowDown: -5 }[key] ?? 0;
        target.ariaValueNow = budget;
      };
      expect(listed()).to.eql([['Budget', type, '20']]);
      await fill({ Budget: 4005 });
      for (const [value, code] of [
        [4002, 'value-rejected'],
        [6000, 'invalid-value'],
        ['many', 'invalid-value'],
      ]) {
        expect([(await attempt({ Budget: value })).error.code, budget]).to.eql([code, 4005]);
      }
    });
  }

  it('sets form-associated elements that show nothing of their insides', async () => {
    const define = (tag, initial) =>
      customElements.define(
        tag,
        class extends HTMLElement {
          static formAssociated = true;
          constructor() {
            super();
            Object.assign(this, initial).attachShadow({ mode: 'closed' }).innerHTML = 'Drawn';
          }
        },
      );
    define('x-stars', { value: 1 });
    define('x-tick', { checked: false });
    const { find } = mount(
      '<form><label for="s">Rating</label><x-stars id="s"></x-stars><label><x-tick></x-tick> Recommend</label></form>',
    );
    expect(listed()).to.eql([
      ['Rating', 'number', '1'],
      ['Recommend', 'checkbox', false],
    ]);
    const undo = await change({ Rating: '4', Recommend: true });
    expect([find('x-stars').value, find('x-tick').checked]).to.eql([4, true]);
    await undo.revert();
    expect([find('x-stars').value, find('x-tick').checked]).to.eql([1, false]);
  });

  it('writes a date in its format into a picker that opens no calendar', async () => {
    const { find, say } = mount('<input aria-label="Arrival" class="datepicker" placeholder="dd.mm.yyyy" readonly>');
    await say('arrival the third of May 2031');
    expect(find('input').value).to.equal('03.05.2031');
  });

  it('types into a mask that follows only keys', async () => {
    const { find, fill } = mount('<input aria-label="Code">');
    const input = find('input');
    let digits = '';
    input.oninput = () => (input.value = digits.replace(/(..)(?=.)/g, '$1-'));
    input.onkeydown = (event) => {
      event.preventDefault();
      digits = event.key === 'Backspace' ? '' : digits + event.key.replace(/\D/g, '');
      input.oninput();
    };
    await fill({ Code: '123456' });
    await pause();
    expect([digits, input.value]).to.eql(['123456', '12-34-56']);
  });
});
