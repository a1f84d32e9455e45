import type { Recognizer } from '../protocol/speech.js';
import { TranscribingRecognizer } from '../speech/transcription/transcribing-recognizer.js';
import type { Session } from './session.js';

/** In milliseconds: how often the conversation is reminded that this is no silence. */
const REMINDER = 500;
/** The share of the shown level that is left after each report, so that it falls smoothly. */
const FALL = 0.85;

/** The recognizer for one utterance at `transcribe-url`. */
export function transcriber(session: Session, url: string, underWay: () => void, transcribing: () => void): Recognizer {
  const { scope } = session.state;
  const { lang } = session.settings ?? {};
  let reminder: number | undefined;
  let shown = 0;
  let button: HTMLElement | null | undefined;

  const remind = (): void => {
    // Speech that may lack the wake phrase does not put off the timeout, and a new language would restart the run.
    if (!session.state.asleep && session.settings?.lang === lang) underWay();
  };
  const onSpeech = (speaking: boolean): void => {
    clearInterval(reminder);
    if (speaking) reminder = setInterval(remind, REMINDER);
  };
  // Set on the button and not kept in the state, which would draw the panel again many times a second.
  const onLevel = (level: number): void => {
    shown = Math.max(level, shown * FALL);
    button ??= (scope ?? session.lead?.element)?.shadowRoot?.querySelector<HTMLElement>('.microphone');
    button?.style.setProperty('--_level', shown.toFixed(2));
  };
  const recognizer = new TranscribingRecognizer({
    url,
    model: session.settings?.transcribeModel,
    headers() {
      const headers = session.settings?.headers;
      return typeof headers === 'function' ? headers(new URL(url, document.baseURI).href) : headers;
    },
    isHeld: () => session.held,
    onLevel,
    onSpeech,
    onTranscribing: transcribing,
  });
  return {
    start: (request, listener) => recognizer.start(request, listener),
    finish: () => recognizer.finish(),
    // The conversation calls this after every run, however it ended.
    stop() {
      recognizer.stop();
      onSpeech(false);
      button?.style.removeProperty('--_level');
    },
  };
}
