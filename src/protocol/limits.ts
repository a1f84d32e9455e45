/** Each is far above real use. Past it, the input is refused at once with the code `too-large`. */
export const LIMITS = {
  utteranceLength: 10_000,
  fieldsPerCommand: 1_000,
  valueLength: 100_000,
  choicesPerValue: 1_000,
  destinationLength: 8_192,
  queuedTurns: 2_000,
} as const;
