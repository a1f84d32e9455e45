import type { Answering, ReadingStep } from '../../language/answering.js';
import { splitList, vocabularyOf } from '../../language/vocabulary.js';
import type { Passage } from '../../page/assist/passages.js';
import { isStillReadable, showPassage } from '../../page/reading/show-passage.js';
import type { Synthesizer } from '../../protocol/speech.js';
import { BrowserSynthesizer } from '../../speech/browser-synthesizer.js';
import { bareWords } from '../../understand/bare-words.js';
import type { Done, Surroundings } from '../plan.js';
import type { Session } from '../session.js';
import type { ConversationState } from '../state.js';
import { done, type Call } from './action.js';
import { readings } from './readings.js';

/** In milliseconds: the time to say "stop" between passages, and the time that a passage stays when it is not spoken. */
const PACE = { listening: 1_500, caption: 1_500, perCharacter: 55 };
/** Speech that ends sooner than this, in milliseconds, never sounded: the browser has no voice. */
const NO_SPEECH = 50;

function isTyping(): boolean {
  let focused = document.activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return !!focused?.matches('input,textarea');
}

/** Reads passages one after the other, and gives way to whatever the visitor does. */
export class Reading {
  readonly #passages: Passage[];
  readonly #words: Answering;
  readonly #call: Call;
  readonly #session: Session;
  readonly #browserSynthesizer = new BrowserSynthesizer();
  #at = 0;
  /** `starting`: it waits for the turn that asked for it to end. */
  #stage: 'starting' | 'speaking' | 'showing' | 'listening' | 'paused' = 'paused';
  /** Counted, so that speech that was cut off moves nothing on. */
  #halts = 0;
  #synthesizer?: Synthesizer;
  #timer?: number;
  #unmark?: () => void;
  #usesMicrophone: boolean;
  /** Continuous listening was on, and is given back when the reading pauses or ends. */
  #wasStaying = false;
  #filled: ConversationState['filled'];
  /** The turn in progress steers this reading. Any other ends it. */
  #isOwnTurn = false;

  constructor(passages: Passage[], words: Answering, call: Call) {
    const { session } = call;
    this.#passages = passages;
    this.#words = words;
    this.#call = call;
    this.#session = session;
    // The notice of where the audio goes shows once the microphone has been on.
    this.#usesMicrophone = call.origin === 'visitor' && !!session.state.notice && !isTyping();
    this.#filled = session.state.filled;
    session.update({ open: true });
    readings.get(session)?.end();
    readings.set(session, this);
    session.events.on('change', this.#onChange);
  }

  /** The step that a visitor's words are, if they are nothing else. */
  stepFor({ transcript = '', locale }: Surroundings): ReadingStep | undefined {
    const said = bareWords(transcript, vocabularyOf(locale.lexicon)).map((words) => words.join(' '));
    const steps = Object.entries(this.#words.readingSteps) as [ReadingStep, string][];
    return steps.find(([, phrases]) => splitList(phrases).some((phrase) => said.includes(phrase)))?.[0];
  }

  take(step: ReadingStep, { origin }: Call): Done {
    const { reading, offers } = this.#words;
    this.#halt();
    this.#isOwnTurn = origin === 'visitor';
    if (step === 'pause') {
      this.#giveBack();
      return { ...done(reading.paused), suggestions: [offers.resume, offers.next, offers.stop] };
    }
    if (step === 'next') this.#at++;
    const passage = step === 'stop' ? undefined : this.#mark();
    if (!passage) {
      this.#giveBack();
      this.end();
      return done(step === 'stop' ? reading.stopped : reading.finished);
    }
    const { staying } = this.#session.state;
    this.#wasStaying ||= staying;
    this.#usesMicrophone ||= staying;
    // This also keeps the turn from speaking its reply, which is the passage.
    if (!this.#session.settings?.muted) this.#session.stop();
    this.#stage = 'starting';
    this.#onChange(this.#session.state);
    return { ...done(passage.text), suggestions: this.#offers };
  }

  end(): void {
    this.#session.events.off('change', this.#onChange);
    this.#halt();
    this.#unmark?.();
    if (readings.get(this.#session) === this) readings.delete(this.#session);
  }

  get #offers(): string[] {
    const { pause, next, stop } = this.#words.offers;
    return [pause, next, stop];
  }

  /** Shows the current passage, or the next that is still on the page. */
  #mark(): Passage | undefined {
    this.#unmark?.();
    while (this.#passages[this.#at] && !isStillReadable(this.#passages[this.#at]!.element)) this.#at++;
    const passage = this.#passages[this.#at];
    this.#unmark = passage && showPassage(passage.element);
    return passage;
  }

  async #play(): Promise<void> {
    const session = this.#session;
    const { settings } = session;
    const { text } = this.#passages[this.#at]!;
    const halts = this.#halts;
    if (!settings) return this.end();
    this.#stage = 'showing';
    if (session.state.reply !== text) {
      session.update({ reply: text, suggestions: this.#offers, transcript: undefined });
      session.dispatch('voice-reply', { text, suggestions: this.#offers });
    }
    if (halts !== this.#halts) return;
    if (
      settings.muted ||
      !(await this.#speak(text, settings.synthesizer ?? this.#browserSynthesizer, settings.onDevice))
    ) {
      if (halts === this.#halts) this.#after(PACE.caption + text.length * PACE.perCharacter, () => this.#advance());
    } else if (this.#usesMicrophone && this.#at + 1 < this.#passages.length) await this.#listen();
    else this.#advance();
  }

  /** Resolves with whether it was heard to its end. */
  async #speak(text: string, synthesizer: Synthesizer, onDevice: boolean): Promise<boolean> {
    const [halts, began] = [this.#halts, performance.now()];
    this.#synthesizer = synthesizer;
    this.#stage = 'speaking';
    this.#session.update({ phase: 'speaking' });
    let hasFailed = false;
    try {
      await synthesizer.speak(text, { lang: this.#call.view.lang, onDevice });
    } catch {
      hasFailed = true;
    }
    if (halts !== this.#halts) return false;
    this.#synthesizer = undefined;
    this.#stage = 'showing';
    this.#session.update({ phase: 'idle' });
    const isVoiceless = synthesizer === this.#browserSynthesizer && !globalThis.speechSynthesis?.getVoices().length;
    return !hasFailed && !(isVoiceless || (onDevice && performance.now() - began < NO_SPEECH));
  }

  async #listen(): Promise<void> {
    const session = this.#session;
    const halts = this.#halts;
    await session.start(this.#call.scope);
    if (halts !== this.#halts) return;
    this.#usesMicrophone = session.state.phase === 'listening';
    this.#stage = 'listening';
    this.#after(this.#usesMicrophone ? PACE.listening : 0, () => {
      // Without the microphone by now, the visitor has turned it off.
      if (session.state.phase !== 'listening') this.#usesMicrophone = this.#wasStaying = false;
      this.#stage = 'showing';
      session.stop();
      this.#advance();
    });
  }

  #advance(): void {
    this.#at++;
    if (this.#mark()) return void this.#play();
    this.end();
    this.#session.update({ suggestions: [] });
    this.#giveBack();
  }

  #after(milliseconds: number, then: () => void): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(then, milliseconds);
  }

  #halt(): void {
    const synthesizer = this.#synthesizer;
    this.#halts++;
    this.#stage = 'paused';
    this.#synthesizer = undefined;
    clearTimeout(this.#timer);
    synthesizer?.cancel();
    if (synthesizer && this.#session.state.phase === 'speaking') this.#session.update({ phase: 'idle' });
  }

  #giveBack(): void {
    if (this.#wasStaying && !this.#session.state.staying) void this.#session.start(this.#call.scope);
    this.#wasStaying = false;
  }

  readonly #onChange = ({ open, phase, transcript, filled }: ConversationState): void => {
    // Each turn ends by setting a new list of what it filled. The phase cannot tell, when turns are queued.
    const hasTurnEnded = filled !== this.#filled;
    this.#filled = filled;
    if (!open || !this.#session.lead || (hasTurnEnded && !this.#isOwnTurn)) return this.end();
    if (hasTurnEnded) this.#isOwnTurn = false;
    const stage = this.#stage;
    if (stage === 'starting') {
      if (phase === 'thinking') clearTimeout(this.#timer);
      else this.#after(0, () => void this.#play());
    } else if (stage !== 'paused') {
      const isCutOff = stage === 'speaking' && phase !== 'speaking';
      const isSpokenTo = stage === 'listening' && transcript?.final === false;
      if (isCutOff || isSpokenTo || phase === 'thinking') this.#halt();
    }
  };
}
