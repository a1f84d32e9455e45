import type { Application } from '../agents/nlx/addresses.js';
import type { Json } from '../agents/nlx/messages.js';
import { NlxAgent } from '../agents/nlx/nlx-agent.js';
import type { VoiceTouchpoint } from '../elements/touchpoint/voice-touchpoint.js';
import type { Turn } from '../protocol/command.js';
import type { PageContext } from '../protocol/context.js';
import { DeclaredPage, VOICE_PLUS } from './declared-page.js';
import { Destinations } from './destinations.js';
import type { CreateOptions } from './options.js';
import { PageHandlers, type CommandListener } from './page-handlers.js';

export type NlxContext = Record<string, unknown>;

export interface ConversationHandler {
  sendContext(context: NlxContext): Promise<void>;
  sendText(text: string, context?: NlxContext): Promise<Turn>;
  sendFlow(flowId: string, context?: NlxContext): Promise<void>;
  sendWelcomeFlow(context?: NlxContext): Promise<void>;
  addEventListener(event: 'voicePlusCommand', listener: CommandListener): void;
  removeEventListener(event: 'voicePlusCommand', listener: CommandListener): void;
  currentConversationId(): string;
  currentLanguageCode(): string;
}

function applicationOf(element: VoiceTouchpoint, { config, bidirectional }: CreateOptions): Application {
  const conversationId = config?.conversationId || element.conversationId!;
  return {
    url: config?.applicationUrl ?? config?.botUrl ?? '',
    headers: { ...config?.headers },
    isComplete: config?.experimental?.completeBotUrl === true,
    bidirectional: !!bidirectional || !!config?.bidirectional,
    environment: config?.environment,
    channelType: config?.experimental?.channelType,
    // An id that outlasts the visit is the site's to give.
    userId: config?.userId || conversationId,
    conversationId,
    languageCode: config?.languageCode || element.lang || document.documentElement.lang || navigator.language,
  };
}

function checkListener(event: unknown, listener: unknown): void {
  if (event !== 'voicePlusCommand') throw new TypeError('The only event of a conversationHandler is voicePlusCommand.');
  if (typeof listener !== 'function') throw new TypeError('A listener for voicePlusCommand must be a function.');
}

/** Puts NLX's handler in front of a touchpoint that is in the page, until `signal` is aborted. */
export function attachHandler(
  element: VoiceTouchpoint,
  options: CreateOptions,
  signal: AbortSignal,
): ConversationHandler {
  const application = applicationOf(element, options);
  const destinations = new Destinations(element.commands);
  const page = new DeclaredPage(destinations);
  const handlers = new PageHandlers(options.bidirectional ?? {}, page);
  const turnContexts = new Map<string, Json>();

  const refresh = (): void => destinations.update(handlers.takes('navigation'));
  const describe = (context: PageContext): Json => page.describe(context, element.hasAttribute('agent-values'));
  const agent =
    application.url &&
    new NlxAgent(application, {
      context: (context) =>
        page.isDeclared || options.bidirectional?.automaticContext !== false ? describe(context) : undefined,
      turnContext: (text) => turnContexts.get(text),
      command(command) {
        refresh();
        return page.toWidget(command);
      },
    });

  /** Takes in a context of the page's, and resolves with it as it may go out. */
  async function take(context: NlxContext): Promise<Json> {
    signal.throwIfAborted();
    const rest = page.take(context);
    refresh();
    return agent && context[VOICE_PLUS] ? { ...rest, ...describe(await element.getContext()) } : rest;
  }

  async function sendFlow(intentId: string, context?: NlxContext): Promise<void> {
    if (typeof intentId !== 'string' || !intentId) throw new TypeError('sendFlow() takes the id of a flow.');
    const outgoing = await take(context ?? {});
    if (!agent) return;
    await element.connect();
    await agent.request({ structured: { intentId } }, context && outgoing);
  }

  const before = { agent: element.agent, hasMode: element.hasAttribute('agent-mode') };
  if (agent) element.agent = agent;
  if (agent && !before.hasMode) element.setAttribute('agent-mode', 'remote');
  document.addEventListener('voice-command', (event) => handlers.offer(event), { signal });
  // Links come and go, so they are looked up anew for each turn.
  document.addEventListener('voice-state', ({ detail }) => detail.state === 'thinking' && refresh(), { signal });
  signal.addEventListener('abort', () => {
    destinations.declare([]);
    refresh();
    if (!agent) return;
    agent.close();
    if (element.agent === agent) element.agent = before.agent;
    if (!before.hasMode) element.removeAttribute('agent-mode');
  });

  return {
    async sendContext(context) {
      const outgoing = await take(context);
      if (!agent || signal.aborted) return;
      await element.connect();
      await agent.postContext(outgoing);
    },
    async sendText(text, context) {
      signal.throwIfAborted();
      if (!context) return element.sendText(text);
      turnContexts.set(text, await take(context));
      return element.sendText(text).finally(() => turnContexts.delete(text));
    },
    sendFlow,
    sendWelcomeFlow: (context) => sendFlow('NLX.Welcome', context),
    addEventListener(event, listener) {
      checkListener(event, listener);
      handlers.listeners.add(listener);
      refresh();
    },
    removeEventListener(event, listener) {
      checkListener(event, listener);
      handlers.listeners.delete(listener);
      refresh();
    },
    currentConversationId: () => application.conversationId,
    currentLanguageCode: () => application.languageCode,
  };
}
