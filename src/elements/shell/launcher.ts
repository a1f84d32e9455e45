import { html, nothing, type TemplateResult } from 'lit';
import type { Labels } from '../../conversation/state.js';
import type { Phase } from '../../protocol/events.js';
import { icon } from '../icon.js';
import { leaveFocus } from './focus.js';
import type { FIRST_WORDS } from '../../conversation/first-words.js';

const KEYBOARD =
  'M5 6h14a2.5 2.5 0 0 1 2.5 2.5v7A2.5 2.5 0 0 1 19 18H5a2.5 2.5 0 0 1-2.5-2.5v-7A2.5 2.5 0 0 1 5 6zM7 10h.1m3.2 0h.1m3.2 0h.1m3.2 0h.1M8 14.2h8';

/** Each phase has a shape of its own, so that neither colour nor motion is needed to tell them apart. */
const PHASE_ICONS: Record<Phase, string> = {
  idle: 'M9 6a3 3 0 0 1 6 0v5a3 3 0 0 1-6 0zM5.5 11a6.5 6.5 0 0 0 13 0M12 17.5V21',
  listening: 'M8 7h8l1 1v8l-1 1H8l-1-1V8z',
  thinking: 'M12 4a8 8 0 1 1-8 8',
  speaking: 'M4 10.5v3M8 7v10m4-13v16m4-12v8m4-5.5v3',
};

interface Launcher {
  phase: Phase;
  labels: typeof FIRST_WORDS & Partial<Labels>;
  /** A form's button shows its words; the floating one is only an icon. */
  onForm: boolean;
  onMicrophone: () => void;
  onKeyboard: () => void;
}

/** The microphone button, and the button that opens the panel without it. */
export function launcher({ phase, labels, onForm, onMicrophone, onKeyboard }: Launcher): TemplateResult {
  const { listen, listenToForm, type } = labels;
  const busy = phase === 'listening' ? labels.stopListening : phase === 'speaking' ? labels.interrupt : undefined;
  const name = busy ?? (onForm ? listenToForm : listen);
  return html`<div class="launcher" part="launcher" @mousedown=${leaveFocus}>
    <button
      class="microphone ${phase}"
      part="microphone ${phase}"
      aria-label=${name}
      title=${onForm ? nothing : name}
      @click=${onMicrophone}
    >
      ${icon(PHASE_ICONS[phase])}${onForm ? name : nothing}
    </button>
    <button class="quiet" part="keyboard" aria-label=${type} title=${type} @click=${onKeyboard}>
      ${icon(KEYBOARD)}
    </button>
  </div>`;
}
