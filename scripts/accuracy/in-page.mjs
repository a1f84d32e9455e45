/* global document, window */
// Each function here is sent to the page as text, so it can refer to nothing outside itself.

/** Makes `Date` run on from the given moment. */
export function setClock(now) {
  const offset = new Date(now).getTime() - Date.now();
  const shiftedNow = (
    (realNow) => () =>
      realNow() + offset
  )(Date.now);
  window.Date = new Proxy(Date, {
    construct: (target, args, newTarget) => Reflect.construct(target, args.length ? args : [shiftedNow()], newTarget),
    get: (target, key) => (key === 'now' ? shiftedNow : target[key]),
  });
}

/** Says a case's sentences to the widget, and reports the expected fields and all else that it did. */
export async function perform(entry, { lang, say, focus, expect = [], free = [], commands = [] }) {
  function select(selector) {
    const found = [...document.querySelectorAll(selector)];
    if (!found.length) throw new Error(`nothing on the page matches ${selector}`);
    return found;
  }
  function stateOf(control) {
    if (control.type === 'checkbox' || control.type === 'radio') return String(control.checked);
    if (control.type === 'select-multiple') return [...control.selectedOptions].map(({ value }) => value).join(',');
    return String(control.value ?? control.textContent);
  }

  const expected = expect.map(({ selector }) => select(selector));
  const mayChange = new Set([
    ...expected.flat(),
    ...free.flatMap((selector) => [...document.querySelectorAll(selector)]),
  ]);
  const controls = [...document.querySelectorAll('input, textarea, select'), ...expected.flat()];
  const initial = new Map(controls.map((control) => [control, stateOf(control)]));
  const hasChanged = (control) => stateOf(control) !== initial.get(control);

  const ran = [];
  const unasked = [];
  function hold(event, act) {
    event.preventDefault();
    unasked.push(act);
  }
  window.addEventListener('submit', (event) => hold(event, 'submitted the form'), { capture: true });
  window.addEventListener('voice-command', (event) => {
    const { classification, action, destination } = event.detail;
    if (classification === 'navigation') hold(event, `went to ${destination ?? action}`);
    else if (action === 'page.click' || action === 'page.submit') hold(event, `ran ${action}`);
    else if (commands.some(({ name }) => name === action)) ran.push(action);
  });

  await import(entry);
  const touchpoint =
    document.querySelector('voice-touchpoint') ?? document.body.appendChild(document.createElement('voice-touchpoint'));
  touchpoint.setAttribute('lang', lang);
  touchpoint.toggleAttribute('muted', true);
  for (const definition of commands) touchpoint.commands.add({ ...definition, run: () => undefined });
  if (focus) select(focus)[0].focus();
  for (const sentence of say) await touchpoint.sendText(sentence);

  for (const control of initial.keys()) {
    if (mayChange.has(control) || !hasChanged(control)) continue;
    unasked.push(`set ${control.id || control.name || control.type} to "${stateOf(control)}"`);
  }
  const fields = expected.map((group) => ({
    type: group[0].type,
    value: group[0].type === 'radio' ? (group.find(({ checked }) => checked)?.value ?? '') : stateOf(group[0]),
    changed: group.some(hasChanged),
  }));
  // The next case starts afresh.
  window.localStorage.clear();
  window.sessionStorage.clear();
  return { fields, ran, unasked };
}
