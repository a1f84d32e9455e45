import type { Problem } from './command.js';

export interface RecognitionRequest {
  /** BCP 47. */
  lang: string;
  /** Words that the visitor is likely to say: the page's field, option and link names. */
  phrases: string[];
  /** The audio must not leave the device. */
  onDevice: boolean;
}

export interface RecognitionListener {
  /** The words so far, which may still change. */
  interim(text: string): void;
  /** One finished utterance: its readings, the likeliest first. */
  final(alternatives: string[]): void;
  /** The run is over, with the cause if it failed. Not called after `stop()`. */
  end(problem?: Problem): void;
}

export interface RecognitionRun {
  /** Who gets the audio, for the notice that the visitor sees. */
  audio: 'device' | 'browser-service' | 'site';
}

/** Turns speech into text, one utterance a run. */
export interface Recognizer {
  /** Resolves once listening has begun. Rejects with an error that has a `code` and a `message` if it cannot. */
  start(request: RecognitionRequest, listener: RecognitionListener): Promise<RecognitionRun>;
  /** The visitor has finished: deliver what was said so far, then end. Without it, the last interim text is used. */
  finish?(): void;
  /** Releases the microphone and drops what is still to come. Safe to call at any time. */
  stop(): void;
}

export interface SpeechRequest {
  /** BCP 47. */
  lang: string;
  /** The text must not leave the device. */
  onDevice: boolean;
  /** The names of the voices that the site prefers, with commas between them. */
  voices?: string;
  /** 1 is the usual speed. */
  rate?: number;
}

/** Speaks replies. */
export interface Synthesizer {
  /** Resolves when the speech has ended, was cancelled, or cannot be had. */
  speak(text: string, request: SpeechRequest): Promise<void>;
  /** Falls silent at once. Safe to call at any time. */
  cancel(): void;
}
