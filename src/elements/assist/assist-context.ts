import { createContext, type Context, type ContextEvent } from '@lit/context';
import type { AssistScope } from '../../protocol/assist-providers.js';

/** The key through which a component finds the nearest `<voice-assist>` around it. */
export const assistContext = createContext<AssistScope>('voice-touchpoint/assist');

const unsubscribe = (): void => {};

/**
 * The provider's side of the context protocol. A scope is its element and never changes, so none of the bookkeeping of
 * `ContextProvider` is needed, and that can load with the panel.
 */
export function answerRequest(this: Element, request: ContextEvent<Context<unknown, unknown>>): void {
  if (request.context !== assistContext) return;
  request.stopPropagation();
  request.callback(this, request.subscribe ? unsubscribe : undefined);
}

/** Has a site's `ContextRoot` repeat the requests that it holds. */
export function announceProvider(element: Element): void {
  const event = new Event('context-provider', { bubbles: true, composed: true });
  element.dispatchEvent(Object.assign(event, { context: assistContext }));
}

interface Consumer {
  context?: unknown;
  value?: unknown;
  subscribe?: boolean;
  hostConnected?(): void;
}

/**
 * Has the Lit components inside `root` that asked before there was a provider ask again. Hearing them the first time
 * would take a listener at import, so each is found in its element's set of controllers.
 */
export function repeatRequests(root: ParentNode, subscribersToo: boolean): void {
  for (const element of root.querySelectorAll('*')) {
    for (const held of Object.values(element))
      if (held instanceof Set)
        for (const one of held as Set<Consumer | undefined>)
          if (one?.context === assistContext && (!one.value || (subscribersToo && one.subscribe)))
            one.hostConnected?.();
    if (element.shadowRoot) repeatRequests(element.shadowRoot, subscribersToo);
  }
}
