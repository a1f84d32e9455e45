import type { Agent } from '../protocol/agent.js';
import { headersFor, type Endpoint } from './endpoint.js';
import { AGENT_LIMITS } from './limits.js';
import { StatelessAgent } from './stateless-agent.js';
import { parseMessage, TOO_LARGE, type Reading } from './wire.js';

/** Reads each line as it comes. One that is too long is passed over, and never held whole. */
async function* readLines(body: ReadableStream<Uint8Array>): AsyncGenerator<Reading> {
  const reader = body.getReader();
  const decoder = new TextDecoder();
  let line: string | undefined = '';
  try {
    for (let isOver = false; !isOver;) {
      const { done, value } = await reader.read();
      isOver = done;
      const pieces = (done ? `${decoder.decode()}\n` : decoder.decode(value, { stream: true })).split('\n');
      for (const [at, piece] of pieces.entries()) {
        if (at > 0) {
          if (line?.trim()) yield parseMessage(line);
          line = '';
        }
        if (line === undefined) continue;
        line += piece;
        if (line.length <= AGENT_LIMITS.messageBytes) continue;
        line = undefined;
        yield { problem: TOO_LARGE };
      }
    }
  } finally {
    reader.cancel().catch(() => undefined);
  }
}

export function httpAgent(endpoint: Endpoint): Agent {
  return new StatelessAgent(async function* (messages, signal) {
    const headers = new Headers(await headersFor(endpoint));
    headers.set('content-type', 'application/json');
    const response = await fetch(endpoint.url, { method: 'POST', headers, body: JSON.stringify({ messages }), signal });
    if (!response.ok) throw new Error(`The agent answered with the status ${response.status}.`);
    if (response.body) yield* readLines(response.body);
  });
}
