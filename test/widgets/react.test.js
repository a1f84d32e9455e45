import { expect } from '@open-wc/testing';
import * as R from './libraries/react.js';
import { change, fields, listed, mount, onCleanUp, pause } from './setup.js';

const { h } = R;
const CITIES = ['Lisbon', 'São Paulo', 'New York', 'York', 'London Heathrow', 'London Gatwick'];
const option = (label) => ({ label, value: label.toLowerCase() });
const OPTIONS = CITIES.map(option);

/** Draws `view(state, set)`. The page's `state` is always React's own. */
async function render(initial, view) {
  const page = mount('<form></form>');
  function App() {
    const [state, setState] = R.useState(initial);
    page.state = state;
    return view(state, (key, value) => setState((old) => ({ ...old, [key]: value })));
  }
  const root = R.createRoot(page.find('form'));
  R.flushSync(() => root.render(h(App)));
  onCleanUp(() => root.unmount());
  await pause();
  return page;
}

const isOpen = () => !!document.querySelector('[role=listbox]');

describe('React', () => {
  it('sets controlled inputs, and undoes that', async () => {
    const initial = { name: '', news: false, size: 'S' };
    const page = await render(initial, (state, set) =>
      h(
        'div',
        null,
        h('input', { 'aria-label': 'Name', value: state.name, onChange: (e) => set('name', e.target.value) }),
        h('input', {
          'aria-label': 'News',
          type: 'checkbox',
          checked: state.news,
          onChange: (e) => set('news', e.target.checked),
        }),
        h(
          'select',
          { 'aria-label': 'Size', value: state.size, onChange: (e) => set('size', e.target.value) },
          h('option', null, 'S'),
          h('option', null, 'L'),
        ),
      ),
    );
    const undo = await change({ Name: 'Ada', News: true, Size: 'L' });
    expect(page.state).to.eql({ name: 'Ada', news: true, size: 'L' });
    await undo.revert();
    expect(page.state).to.eql(initial);
    await page.say('my name is Grace Hopper');
    expect(page.state.name).to.equal('Grace Hopper');
  });
});

describe('react-select', () => {
  const select = (city, props = {}, Kind = R.ReactSelect) =>
    render({ city }, (state, set) =>
      h(
        'div',
        null,
        h('label', null, 'City'),
        h(Kind, { options: OPTIONS, value: state.city, onChange: (value) => set('city', value), ...props }),
      ),
    );

  for (const [title, props] of Object.entries({
    plain: {},
    'with no search': { isSearchable: false },
    'in a portal': { menuPortalTarget: document.body },
  })) {
    it(`chooses, ${title}`, async () => {
      const page = await select(null, props);
      expect(listed()).to.eql([['City', 'combobox', '']]);
      for (const [said, city] of [
        ['york', 'York'],
        ['sao paulo', 'São Paulo'],
        ['heathrow', 'London Heathrow'],
      ]) {
        await page.fill({ City: said });
        expect([page.state.city, listed(), isOpen()]).to.eql([option(city), [['City', 'combobox', city]], false]);
      }
    });
  }

  for (const [said, named] of [
    ['Atlantis', 'Lisbon'],
    ['london', 'London Gatwick'],
  ]) {
    it(`refuses "${said}", closed and as it was`, async () => {
      const page = await select(option('York'));
      const { error } = await page.attempt({ City: said });
      expect([error.code, page.state.city, isOpen()]).to.eql(['unknown-option', option('York'), false]);
      expect(error.message).to.include(named);
    });
  }

  it('adds words to several choices, and replaces them with a list', async () => {
    const page = await select([], { isMulti: true });
    const labels = () => page.state.city.map(({ label }) => label);
    await page.fill({ City: ['Lisbon', 'York'] });
    await page.fill({ City: 'new york' });
    expect(listed()).to.eql([['City', 'combobox', ['Lisbon', 'York', 'New York']]]);
    const undo = await change({ City: ['York', 'São Paulo'] });
    expect(labels()).to.eql(['York', 'São Paulo']);
    expect((await undo.revert()).ok).to.equal(true);
    expect(labels()).to.have.members(['Lisbon', 'York', 'New York']);
    await page.fill({ City: [] });
    expect(labels()).to.eql([]);
    await page.fill({ City: 'lisbon and gatwick' });
    expect(labels()).to.eql(['Lisbon', 'London Gatwick']);
  });

  it('waits for options that load', async () => {
    const loadOptions = (query) =>
      pause(700).then(() => OPTIONS.filter(({ value }) => value.includes(query.toLowerCase())));
    const page = await select(null, { options: undefined, loadOptions }, R.AsyncSelect);
    await page.fill({ City: 'gatwick' });
    expect(page.state.city).to.eql(option('London Gatwick'));
  });

  it('takes speech, and undoes to empty', async () => {
    const page = await select(null, { isClearable: true });
    expect((await (await change({ City: 'York' })).revert()).ok).to.equal(true);
    expect(page.state.city).to.equal(null);
    await page.say('the city is lisbon');
    expect(page.state.city).to.eql(option('Lisbon'));
  });

  it('refuses two choices where it takes one', async () => {
    const page = await select(option('York'));
    const { error } = await page.attempt({ City: ['Lisbon', 'New York'] });
    expect([error.code, page.state.city]).to.eql(['invalid-value', option('York')]);
  });
});

describe('MUI', () => {
  const selectView = (props) => (state, set) =>
    h(
      R.FormControl,
      { fullWidth: true },
      h(R.InputLabel, { id: 'l' }, 'City'),
      h(
        R.Select,
        {
          labelId: 'l',
          id: 's',
          label: 'City',
          value: state.city,
          onChange: (e) => set('city', e.target.value),
          ...props,
        },
        OPTIONS.map(({ label, value }) => h(R.MenuItem, { key: value, value }, label)),
      ),
    );
  const autocomplete = (city, props) =>
    render({ city, text: '' }, (state, set) =>
      h(R.Autocomplete, {
        options: CITIES,
        value: state.city,
        onChange: (_, value) => set('city', value),
        onInputChange: (_, text) => set('text', text),
        renderInput: (params) => h(R.TextField, { ...params, label: 'City' }),
        ...props,
      }),
    );

  it('chooses in a Select, and gives focus back', async () => {
    const page = await render({ city: '' }, selectView());
    expect(listed()).to.eql([['City', 'combobox', '']]);
    const button = page.root.appendChild(document.createElement('button'));
    button.focus();
    await page.fill({ City: 'sao paulo' });
    expect([page.state.city, listed(), isOpen()]).to.eql(['são paulo', [['City', 'combobox', 'São Paulo']], false]);
    const { error } = await page.attempt({ City: 'Atlantis' });
    expect([error.code, page.state.city, isOpen()]).to.eql(['unknown-option', 'são paulo', false]);
    expect(document.activeElement === button).to.equal(true);
    await page.say('city new york');
    expect(page.state.city).to.equal('new york');
  });

  it('chooses several in a Select', async () => {
    const page = await render({ city: ['york', 'são paulo'] }, selectView({ multiple: true }));
    const undo = await change({ City: ['Lisbon', 'New York'] });
    expect([page.state.city, isOpen()]).to.eql([['lisbon', 'new york'], false]);
    expect((await undo.revert()).ok).to.equal(true);
    expect(page.state.city).to.have.members(['york', 'são paulo']);
  });

  it('leaves a dialog around a Select open', async () => {
    const page = await render({ city: '', open: true }, (state, set) =>
      h(
        R.Dialog,
        { open: state.open, fullWidth: true, transitionDuration: 0, onClose: () => set('open', false) },
        selectView()(state, set),
      ),
    );
    await page.attempt({ City: 'Atlantis' });
    await page.fill({ City: 'York' });
    expect(page.state).to.eql({ city: 'york', open: true });
  });

  it('chooses in an Autocomplete', async () => {
    const page = await autocomplete('York');
    expect(listed()).to.eql([['City', 'combobox', 'York']]);
    await page.fill({ City: 'gatwick' });
    const { error } = await page.attempt({ City: 'Atlantis' });
    expect([error.code, page.state.city, isOpen()]).to.eql(['unknown-option', 'London Gatwick', false]);
    await page.say('the city is lisbon');
    expect(page.state.city).to.equal('Lisbon');
    await page.fill({ City: '' });
    expect(page.state.city).to.equal(null);
  });

  it('chooses several in an Autocomplete', async () => {
    const page = await autocomplete(['York'], { multiple: true });
    expect(listed()).to.eql([['City', 'combobox', ['York']]]);
    await page.fill({ City: ['Lisbon', 'heathrow'] });
    expect(page.state.city).to.eql(['Lisbon', 'London Heathrow']);
  });

  it('keeps free text in an Autocomplete that takes it', async () => {
    const page = await autocomplete(null, { freeSolo: true });
    await page.fill({ City: 'Lis' });
    expect([page.state.text, isOpen()]).to.eql(['Lis', false]);
  });

  it('sets a Checkbox, Switch, Slider and RadioGroup, and reads an error', async () => {
    const page = await render({ terms: false, dark: true, volume: 10, size: '' }, (state, set) => {
      const toggle = (Kind, key, label) =>
        h(R.FormControlLabel, { label, control: h(Kind, { checked: state[key], onChange: (_, on) => set(key, on) }) });
      return h(
        'div',
        null,
        toggle(R.Checkbox, 'terms', 'Accept the terms'),
        toggle(R.Switch, 'dark', 'Dark mode'),
        h(R.Slider, { 'aria-label': 'Volume', value: state.volume, onChange: (_, value) => set('volume', value) }),
        h(R.FormLabel, { id: 'g' }, 'Size'),
        h(
          R.RadioGroup,
          { 'aria-labelledby': 'g', value: state.size, onChange: (_, value) => set('size', value) },
          ['Small', 'Large'].map((label) =>
            h(R.FormControlLabel, { key: label, label, value: label, control: h(R.Radio) }),
          ),
        ),
        h(R.TextField, { label: 'Nickname', error: true, helperText: 'Taken' }),
      );
    });
    expect(listed()).to.eql([
      ['Accept the terms', 'checkbox', false],
      ['Dark mode', 'checkbox', true],
      ['Volume', 'range', '10'],
      ['Size', 'radio', ''],
      ['Nickname', 'text', ''],
    ]);
    expect(fields().map(({ invalid }) => invalid)).to.eql([undefined, undefined, undefined, undefined, 'Taken']);
    await page.fill({ 'Accept the terms': true, 'Dark mode': false, Volume: 65, Size: 'large' });
    expect(page.state).to.eql({ terms: true, dark: false, volume: 65, size: 'Large' });
    await page.say('set the volume to thirty', 'size small', 'turn on dark mode');
    expect(page.state).to.eql({ terms: true, dark: true, volume: 30, size: 'Small' });
  });
});
