import { html, nothing, type TemplateResult } from 'lit';
import { LIMITS } from '../../protocol/limits.js';
import { icon } from '../icon.js';
import { leaveFocus } from '../shell/focus.js';
import { SEND } from './icons.js';
import type { View } from './view.js';

/** The text box. It is no `<form>`, so that neither the site's scripts nor a password manager take it for one. */
export function composer({ session, state: { problem, scope }, labels }: View): TemplateResult {
  const send = (event: Event): void => {
    const box = (event.currentTarget as Element).parentElement?.querySelector('input');
    const text = box?.value.trim();
    if (!box || !text) return;
    // Text that will be refused for its length stays, to be shortened.
    if (text.length <= LIMITS.utteranceLength) box.value = '';
    void session.sendText(text, scope);
  };
  const sendOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || event.isComposing) return;
    // If the turn moves focus at once, the rest of this keystroke must not land on the page.
    event.preventDefault();
    send(event);
  };
  return html`<div class="composer ${problem ? 'urged' : ''}">
    <input
      part="text-box"
      type="text"
      dir="auto"
      autocomplete="off"
      spellcheck="false"
      enterkeyhint="send"
      aria-label=${labels.textBox}
      aria-describedby=${problem ? 'problem' : nothing}
      placeholder=${problem ? labels.type : labels.textBox}
      @keydown=${sendOnEnter}
    />
    <button part="send" aria-label=${labels.send} @mousedown=${leaveFocus} @click=${send}>${icon(SEND)}</button>
  </div>`;
}
