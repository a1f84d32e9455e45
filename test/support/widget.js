import '../../src/define.ts';
import { fixToday, readForm } from './forms.js';

const EVENTS = [
  'voice-command',
  'voice-result',
  'voice-context',
  'voice-transcript',
  'voice-reply',
  'voice-state',
  'voice-error',
];

let cleanUps = [];

afterEach(async () => {
  for (const cleanUp of cleanUps.reverse()) cleanUp();
  cleanUps = [];
  // The session ends just after its last element has left.
  await Promise.resolve();
});

export function onCleanUp(cleanUp) {
  cleanUps.push(cleanUp);
}

/** Puts markup and a muted touchpoint on the page. `events` collects `[name, detail]`; no link or form leaves the page. */
export function mountPage(html, attributes = { muted: '', lang: 'en-US' }) {
  const root = document.createElement('div');
  root.innerHTML = html;
  const touchpoint = document.createElement('voice-touchpoint');
  for (const [name, value] of Object.entries(attributes)) touchpoint.setAttribute(name, value);
  root.append(touchpoint);
  const events = [];
  const followed = [];
  for (const name of EVENTS) root.addEventListener(name, ({ detail }) => events.push([name, detail]));
  root.addEventListener('click', (event) => {
    const link = event.target.closest('a[href]');
    if (!link) return;
    event.preventDefault();
    followed.push(link.getAttribute('href'));
  });
  root.addEventListener('submit', (event) => {
    event.preventDefault();
    followed.push('submit');
  });
  document.body.append(root);
  cleanUps.push(() => root.remove(), fixToday());
  return {
    root,
    touchpoint,
    events,
    followed,
    details: (wanted) => events.filter(([name]) => name === wanted).map(([, detail]) => detail),
    control: (name) => root.querySelector(`[name="${name}"]`),
    values: () => readForm(root.querySelector('form')),
    /** Says each sentence in turn, and returns the last turn. */
    async say(...sentences) {
      let turn;
      for (const sentence of sentences) turn = await touchpoint.sendText(sentence);
      return turn;
    },
  };
}
