import type { Problem } from '../protocol/command.js';
import { speechProblem } from '../speech/problems.js';
import { LOAD_FAILED, type Session } from './session.js';
import { Silence } from './silence.js';
import type { TurnEnd } from './turn.js';
import type { Listening, Voice } from './voice.js';
import type { WakeGate } from './wake-gate.js';

/** A run that is over sooner, in milliseconds and with no words, did not really listen. */
const SHORT_RUN = 2_000;
/** The pause before the next run, by how many short ones came in a row. After the last, listening gives up. */
const PAUSES = [0, 0, 250, 750, 2_000];
/** What ends a run and need not end the listening. */
const PASSING = ['no-speech', 'speech-unstable', 'speech-cancelled'];

/** What to listen for now, and where the words go. */
export type Prepare = () => Promise<Omit<Listening, 'ended'>>;

/** Decides when the microphone is on, run after run, and which speech is meant for the widget. */
export class Attention {
  /** Counted, so that a turn can tell whether listening was ended while it ran. */
  stops = 0;

  readonly #session: Session;
  readonly #voice: Voice;
  readonly #prepare: Prepare;
  readonly #report: (problem: Problem) => void;
  readonly #silence: Silence;
  /** Why the microphone is to be on whenever no reply is being spoken. */
  #wanted?: 'utterance' | 'answer' | 'staying';
  /** This listening does not go on, whatever the settings say. */
  #once = false;
  /** The visitor did not ask for this listening, so its failure is no error to them. */
  #unasked?: 'guide' | 'resume';
  #awaitsAnswer = false;
  /** Words for us have come in this run, and since the hotkey was pressed. */
  #hearing = false;
  #heardSincePress = false;
  /** The utterance in progress began when it needed no wake phrase. */
  #beganAwake = false;
  #gate?: WakeGate;
  #shortRuns = 0;
  #pause?: number;

  constructor(session: Session, voice: Voice, prepare: Prepare, report: (problem: Problem) => void) {
    this.#report = report;
    this.#session = session;
    this.#voice = voice;
    this.#prepare = prepare;
    this.#silence = new Silence(session, () => (session.held ? this.#silence.restart() : this.#giveUp()));
    document.addEventListener('visibilitychange', this.#onVisibility);
    document.addEventListener('keydown', this.#onKeyDown, { passive: true });
  }

  /** The visitor is in the middle of saying more, and a spoken reply would cut them off. */
  get visitorTalks(): boolean {
    return this.#session.held || this.#voice.finishing || (this.#hearing && this.#voice.listening && this.#stays);
  }

  /** Resolves once listening has begun or failed. */
  start(unasked?: 'resume'): Promise<void> {
    this.#begin(unasked);
    this.#heardSincePress = false;
    if (this.#voice.finishing) this.#voice.conclude();
    this.#want('utterance');
    this.#voice.hush();
    return this.goOn();
  }

  /** Listens, if that is wanted. Call it when a reply is over. */
  goOn(): Promise<void> {
    if (this.#wanted && !document.hidden) this.#silence.restart();
    return this.#listen();
  }

  /** Releases the microphone, and lets a reply be spoken to its end. */
  stop(): void {
    this.stops++;
    this.#want(undefined);
    this.#gate?.close();
    this.#voice.release();
  }

  /** The hotkey has come up. A short press with no words toggles; after any other, what was said is acted on. */
  keyReleased(long: boolean, wasListening: boolean): void {
    if (!this.#wanted) return;
    const talked = long || this.#heardSincePress;
    if (!talked) return wasListening ? this.#session.stop() : this.#show();
    if (!this.#heardSincePress && !this.#voice.live) return this.#session.stop();
    this.#once = !wasListening;
    this.#beganAwake = true;
    this.#want(this.#stays ? 'staying' : undefined);
    if (this.#voice.listening) this.#voice.finish();
    else void this.#listen();
  }

  /** `by` is absent for a typed turn, which never turns the microphone on. */
  turnEnded(listen: TurnEnd['listen'], by?: 'voice' | 'guide'): void {
    this.#awaitsAnswer = listen === 'again';
    this.#silence.cancel();
    if (listen === 'stop') return this.stop();
    const wanted = this.#wanted;
    const guides = by === 'guide' && this.#awaitsAnswer;
    if (guides && !wanted) this.#begin('guide');
    if (wanted === 'utterance' || !(wanted || guides || by === 'voice')) return this.#show();
    this.#want(this.#stays ? 'staying' : this.#awaitsAnswer ? 'answer' : undefined);
    if (wanted && !this.#wanted) this.#voice.release();
  }

  dispose(): void {
    document.removeEventListener('visibilitychange', this.#onVisibility);
    document.removeEventListener('keydown', this.#onKeyDown);
  }

  get #stays(): boolean {
    const { held, settings, state } = this.#session;
    return held || (!this.#once && (!!settings?.continuous || state.mode === 'dictation'));
  }

  get #wakePhrase(): string | undefined {
    const { settings } = this.#session;
    return (settings?.continuous && settings.wakePhrase?.trim()) || undefined;
  }

  get #awake(): boolean {
    const { held, state } = this.#session;
    return held || this.#beganAwake || this.#awaitsAnswer || state.mode === 'dictation' || !!this.#gate?.isOpen;
  }

  #begin(unasked?: 'guide' | 'resume'): void {
    this.#unasked = unasked;
    this.#once = false;
    this.#shortRuns = 0;
    this.#session.update({ paused: undefined });
  }

  #want(wanted: 'utterance' | 'answer' | 'staying' | undefined): void {
    this.#wanted = wanted;
    clearTimeout(this.#pause);
    if (!wanted) this.#silence.cancel();
    this.#show();
  }

  #show(): void {
    const staying = !!this.#wanted && this.#stays && !this.#session.held;
    this.#session.update({ staying, asleep: staying && !this.#awake ? this.#wakePhrase : undefined });
  }

  async #listen(): Promise<void> {
    if (!this.#wanted) return;
    const voice = this.#voice;
    try {
      if (this.#wakePhrase && !this.#gate) {
        const { WakeGate } = await import('./wake-gate.js');
        this.#gate ??= new WakeGate(() => this.#show());
      }
      const listening = await this.#prepare();
      if (document.hidden) return this.#onVisibility();
      if (!this.#wanted || voice.speaking) return;
      if (!voice.listening) this.#hearing = this.#beganAwake = false;
      this.#show();
      const startedAt = performance.now();
      await voice.listen({
        ...listening,
        phrases: [this.#wakePhrase ?? [], listening.phrases].flat(),
        interim: (text) => this.#onInterim(text, listening.interim),
        final: (readings) => this.#onFinal(readings, listening.final),
        ended: (problem) => this.#onEnded(problem, performance.now() - startedAt),
      });
    } catch {
      this.#giveUp(LOAD_FAILED);
    }
  }

  /** The readings that are meant for us. If the wake phrase was set in the middle of a run, there are none. */
  #addressed(readings: string[]): string[] {
    const phrase = this.#wakePhrase;
    this.#unasked = undefined;
    this.#shortRuns = 0;
    this.#beganAwake = this.#awake;
    if (!phrase) return readings;
    return this.#gate?.pass(readings, phrase, this.#beganAwake, this.#session.state.mode === 'dictation') ?? [];
  }

  #onInterim(heard: string, show: Listening['interim']): void {
    const [text] = this.#addressed([heard]);
    if (!text) return;
    this.#hearing = this.#heardSincePress = true;
    this.#silence.restart();
    show(text);
  }

  #onFinal(heard: string[], take: Listening['final']): void {
    const { settings, state } = this.#session;
    let readings = this.#addressed(heard);
    const stopPhrase = state.labels?.stopListening ?? '';
    if (this.#wakePhrase && !this.#beganAwake && this.#gate?.asksToStop(heard[0] ?? '', stopPhrase)) {
      this.stop();
      readings = [stopPhrase];
      this.#once = true;
    }
    this.#beganAwake = false;
    if (this.#wakePhrase && !readings[0]) {
      if (readings.length) this.#gate?.open();
      this.#dropInterim();
      this.#want('staying');
      return void (readings.length ? this.goOn() : this.#listen());
    }
    this.#heardSincePress = true;
    this.#gate?.close();
    this.#silence.cancel();
    this.#want(this.#stays ? 'staying' : undefined);
    take(readings);
    // Where no spoken reply is likely to come between, the visitor may go straight on.
    if (settings?.muted || this.#session.held || state.mode === 'dictation') void this.#listen();
  }

  #onEnded(problem: Problem | undefined, lasted: number): void {
    const passing = !problem || PASSING.includes(problem.code);
    this.#dropInterim();
    if (passing && document.hidden) return this.#onVisibility();
    if (passing && !this.#wanted) return this.#voice.release();
    if (!passing || !this.#stays) {
      return problem && problem.code !== 'speech-cancelled' ? this.#giveUp(problem) : this.stop();
    }
    this.#shortRuns = lasted < SHORT_RUN ? this.#shortRuns + 1 : 0;
    const pause = PAUSES[this.#shortRuns];
    if (pause === undefined) this.#giveUp(speechProblem('speech-unstable'));
    else if (pause) this.#pause = setTimeout(() => void this.#listen(), pause);
    else void this.#listen();
  }

  /** With no problem, the cause is silence. */
  #giveUp(problem?: Problem): void {
    this.stop();
    if (problem && !this.#unasked) this.#report(problem);
    else if (!problem || problem.code === 'no-speech') this.#session.update({ paused: 'silence' });
    else if (this.#unasked === 'resume') this.#session.update({ paused: 'tap' });
  }

  #dropInterim(): void {
    if (this.#session.state.transcript?.final === false) this.#session.update({ transcript: undefined });
  }

  readonly #onVisibility = (): void => {
    if (!document.hidden) return void this.goOn();
    if (!this.#stays) return this.stop();
    this.#silence.cancel();
    this.#voice.release();
  };

  /** The panel closes on Escape, but a headless touchpoint has none. */
  readonly #onKeyDown = ({ key, isTrusted, isComposing }: KeyboardEvent): void => {
    if (key === 'Escape' && isTrusted && !isComposing && this.#wanted) this.#session.stop();
  };
}
