import { fixture, nextFrame, waitUntil } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import '../../src/define.ts';
import { labels } from '../../src/language/en/labels.ts';

/**
 * Puts markup in the page and cuts its session off from the conversation: requests are recorded in `calls`, and a test
 * sets the state that it wants drawn.
 */
export async function mount(markup = '<voice-touchpoint></voice-touchpoint>') {
  // A session outlives its last element by a moment, and the one before must not be joined.
  await nextFrame();
  const page = await fixture(`<div>${markup}</div>`);
  const touchpoint = page.querySelector('voice-touchpoint');
  const form = page.querySelector('voice-form');
  const { session } = touchpoint ?? form;
  const calls = [];
  const record = (name, effect) => {
    session[name] = (...given) => {
      calls.push([name, ...given.filter((value) => value !== undefined)]);
      return effect?.(...given);
    };
  };
  const open = (scope) => session.update({ open: true, scope, labels, problem: undefined });
  record('start', open);
  record('open', open);
  for (const name of ['stop', 'sendText', 'execute', 'noteFocus']) record(name);

  const lead = () => session.lead.element;
  const panel = () => lead().shadowRoot.querySelector('voice-panel');
  const part = (name, element = lead()) =>
    element.shadowRoot.querySelector(`[part~="${name}"]`) ??
    element.shadowRoot.querySelector('voice-panel')?.shadowRoot.querySelector(`[part~="${name}"]`);
  const show = async (state = {}) => {
    session.update({ open: true, labels, ...state });
    await waitUntil(() => part('text-box'), 'the panel did not open', { timeout: 5000, interval: 10 });
    await nextFrame();
  };
  const called = (name) => calls.filter(([made]) => made === name).map(([, ...given]) => given);
  return { page, touchpoint, form, session, called, panel, part, show };
}

/** A real click, with all that the browser does to focus. */
export async function tap(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  await sendMouse({ type: 'click', position: [Math.round(x + width / 2), Math.round(y + height / 2)] });
}

export const hasFocus = (element) => element.getRootNode().activeElement === element;

export const words = (element) => element.textContent.replace(/\s+/g, ' ').trim();

export const FULL_STATE = {
  transcript: { text: 'name Ada, age old', final: true },
  reply: 'Filled in Name.',
  filled: [
    { id: 'a', name: 'Name', value: 'Ada', ok: true },
    { id: 'b', name: 'Age', value: '', ok: false },
  ],
  suggestions: ['Age 30', 'Go to Pricing'],
  problem: { code: 'not-allowed', message: 'The microphone is blocked.' },
  notice: 'Your browser sends the audio to its speech service.',
};
