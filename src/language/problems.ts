/** The failures that a visitor may be told of, by their code in a `Result` or a `voice-error`. */
export type ProblemCode =
  | 'unknown-field'
  | 'field-unavailable'
  | 'not-focusable'
  | 'no-fields'
  /** There is no further field, or the page scrolls no further. */
  | 'at-end'
  | 'no-history'
  | 'unknown-destination'
  | 'unsafe-destination'
  | 'stale-target'
  | 'cannot-submit'
  /** The browser allows it only after a real tap or key press. */
  | 'needs-tap'
  | 'too-large'
  | 'no-speech';

/** Why listening failed. `typeInstead` follows each. */
export type ListeningCode =
  | 'speech-unsupported'
  | 'speech-disabled'
  | 'speech-network'
  | 'speech-timeout'
  | 'speech-unstable'
  | 'speech-cancelled'
  | 'microphone-denied'
  | 'microphone-blocked'
  | 'microphone-missing'
  | 'language-unsupported'
  | 'on-device-unavailable'
  | 'transcription-failed'
  | 'transcription-timeout';

/** Why one field did not take a value. */
export type FieldCode =
  | 'field-removed'
  | 'field-hidden'
  | 'field-disabled'
  | 'field-private'
  | 'field-secret'
  | 'invalid-value'
  | 'value-rejected'
  | 'unknown-option'
  | 'disabled-option'
  /** A file field. */
  | 'needs-tap'
  | 'control-failed';

/** What the visitor is told of a failure. The `message` that programs get stays in English. */
export interface Problems {
  general: Record<ProblemCode, string>;
  listening: Record<ListeningCode, string>;
  typeInstead: string;
  /** Each gets the field's name, or `thatField`. */
  field: Record<FieldCode, (name: string) => string>;
  thatField: string;
  /** Whole sentences that follow a field's failure. */
  atLeast(least: string): string;
  atMost(most: string): string;
  longest(characters: number): string;
  optionsInclude(options: string): string;
  /** Said of a field where neither the page nor the browser says why. */
  required: string;
  notValid: string;
}
