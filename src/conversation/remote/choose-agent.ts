import { httpAgent } from '../../agents/http-agent.js';
import { AGENT_LIMITS } from '../../agents/limits.js';
import { SocketAgent } from '../../agents/socket-agent.js';
import type { Agent } from '../../protocol/agent.js';
import type { Session } from '../session.js';

const BROWSER_MODEL = Symbol();

/** What the site asks for: its own object, a URL, or the browser's model. */
export type Wish = Agent | string | typeof BROWSER_MODEL | undefined;

export interface Chosen {
  agent: Agent;
  contextLength: number;
}

export function wishOf({ lead, settings }: Session): Wish {
  const url = lead?.element.getAttribute('agent-url')?.trim();
  return settings?.agent ?? (url || (lead?.element.hasAttribute('browser-model') ? BROWSER_MODEL : undefined));
}

export const asksFirst = (session: Session): boolean =>
  wishOf(session) !== BROWSER_MODEL && session.lead?.element.getAttribute('agent-mode') === 'remote';

function agentAt(address: string, session: Session): Agent {
  const url = URL.canParse(address, document.baseURI) ? new URL(address, document.baseURI) : undefined;
  if (!url || !/^(http|ws)s?:$/.test(url.protocol))
    throw new TypeError('agent-url must be an http:, https:, ws: or wss: URL.');
  const endpoint = { url: url.href, conversationId: session.conversationId, headers: () => session.settings?.headers };
  return url.protocol.startsWith('ws') ? new SocketAgent(endpoint) : httpAgent(endpoint);
}

/** Throws what is wrong with the wish. */
export async function chooseAgent(wish: Wish, session: Session, lang: string): Promise<Chosen | undefined> {
  if (wish === BROWSER_MODEL) {
    const { hasBrowserModel, browserModelAgent } = await import('../../agents/browser-model.js');
    const contextLength = AGENT_LIMITS.browserModelContextLength;
    return (await hasBrowserModel(lang)) ? { agent: browserModelAgent(), contextLength } : undefined;
  }
  if (!wish) return undefined;
  const agent = typeof wish === 'string' ? agentAt(wish, session) : wish;
  if (![agent.open, agent.send, agent.close].every((method) => typeof method === 'function'))
    throw new TypeError('The agent property needs an object with open(), send() and close().');
  const mode = session.lead?.element.getAttribute('agent-mode');
  if (mode && mode !== 'remote' && mode !== 'fallback') {
    const message = `agent-mode="${mode}" is neither "fallback" nor "remote".`;
    session.dispatch('voice-error', { code: 'invalid-attribute', message });
  }
  return { agent, contextLength: AGENT_LIMITS.contextLength };
}
