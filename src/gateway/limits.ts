/** Each is far above real use. docs/gateway.md states them. */
export const GATEWAY_LIMITS = {
  agentBodyBytes: 1_000_000,
  /** A minute of 16 kHz mono WAV is 1.9 MB. */
  audioBodyBytes: 5_000_000,
  vocabularyLength: 10_000,
  messages: 1_000,
  documentLength: 200_000,
  answerLength: 200_000,
  transcriptBytes: 100_000,
  callsPerStep: 20,
  waitingClips: 16,
  addresses: 50_000,
} as const;
