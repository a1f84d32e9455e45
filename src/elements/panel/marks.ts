import { html, nothing } from 'lit';
import { icon } from '../icon.js';
import { COMMAND, MOON, PAUSE, PEN } from './icons.js';
import type { OptionalPart, View } from './view.js';

/** How speech is being taken, where that is not the usual way. It stays in view while the conversation scrolls. */
export function marks({ state: { mode, asleep, paused, problem }, labels }: View): OptionalPart {
  const shown = [
    mode !== 'mixed' && { part: 'mode', path: mode === 'dictation' ? PEN : COMMAND, text: labels.modes[mode] },
    asleep && { part: 'wake', path: MOON, text: labels.asleep(asleep) },
    paused && !problem && { part: 'paused', path: PAUSE, text: labels.paused[paused] },
  ].filter((mark) => !!mark);
  if (!shown.length) return nothing;
  return html`<div class="marks">
    ${shown.map(({ part, path, text }) => html`<p class=${part} part=${part}>${icon(path)}<span>${text}</span></p>`)}
  </div>`;
}
