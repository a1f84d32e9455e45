import { withDeadline } from '../deadline.js';
import { readBody } from '../http/body.js';
import { Refusal } from '../http/refusal.js';
import { GATEWAY_LIMITS } from '../limits.js';
import type { Settings } from '../options.js';
import { explain } from '../upstream.js';
import { createAgent, type Agent } from './agent.js';
import { readExchange, type Exchange, type Reply } from './exchange.js';

const HEADERS = { 'content-type': 'application/x-ndjson; charset=utf-8', 'x-accel-buffering': 'no' };

const noAgent: Agent = () =>
  Promise.reject(new Refusal(501, 'not-configured', 'The assistant is not set up: the gateway has no language model.'));

export function agentRoute(settings: Settings): (request: Request) => Promise<Response> {
  const agent = settings.chat ? createAgent(settings.chat, settings) : noAgent;

  async function repliesTo(exchange: Exchange, visitor: AbortSignal): Promise<Reply[]> {
    const replies = await withDeadline(settings.timeout, visitor, (signal) => agent(exchange, signal)).catch(
      (error: unknown): Reply[] => {
        const { code, message } = explain(error, 'The assistant');
        settings.log(`agent ${code}`);
        return [{ type: 'say', text: message }];
      },
    );
    const goesOn = replies.some(({ type }) => type === 'command');
    return goesOn ? replies : [...replies, { type: 'done', id: exchange.question.id }];
  }

  return async (request) => {
    const exchange = readExchange(await (await readBody(request, GATEWAY_LIMITS.agentBodyBytes)).text());
    if (!exchange) return new Response('', { headers: HEADERS });
    // Hosts tell of a visitor who has left in one of two ways: the request's signal, or cancelling the stream.
    const visitor = new AbortController();
    let isCancelled = false;
    if (request.signal.aborted) visitor.abort();
    request.signal.addEventListener('abort', () => visitor.abort());
    const stream = new ReadableStream<Uint8Array>({
      async start(controller) {
        const replies = await repliesTo(exchange, visitor.signal);
        if (isCancelled) return;
        for (const reply of replies) controller.enqueue(new TextEncoder().encode(`${JSON.stringify(reply)}\n`));
        controller.close();
      },
      cancel() {
        isCancelled = true;
        visitor.abort();
      },
    });
    return new Response(stream, { headers: HEADERS });
  };
}
