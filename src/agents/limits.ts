/** Times are in milliseconds. docs/agents.md states each of these. */
export const AGENT_LIMITS = {
  messageBytes: 1_000_000,
  idLength: 200,
  sayLength: 10_000,
  suggestions: 6,
  suggestionLength: 200,
  /** In characters of JSON, like the next two. */
  contextLength: 100_000,
  browserModelContextLength: 10_000,
  historyLength: 150_000,
  historyMessages: 100,
  contextDebounce: 300,
  silence: 8_000,
  turnTime: 120_000,
  /** How long an agent's messages are taken to belong to a turn that has gone on without it. */
  lateness: 30_000,
  requestTime: 60_000,
  postsPerTurn: 20,
  commandsPerTurn: 100,
  messagesPerWindow: 300,
  rateWindow: 10_000,
  rememberedIds: 10_000,
} as const;
