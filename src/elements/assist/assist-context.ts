import { createContext, type ContextEvent } from '@lit/context';
import type { AssistScope } from '../../protocol/assist-providers.js';

/** The key through which a component finds the nearest `<voice-assist>` around it. */
export const assistContext = createContext<AssistScope>('voice-touchpoint/assist');

/** Requests that no provider has answered. Each is held only for as long as its component holds the callback. */
const requests = new WeakMap<object, [source: EventTarget, request: Event]>();
const callbacks: WeakRef<object>[] = [];

// A component can be defined, and ask, between its import of the key and the definition of `<voice-assist>`.
globalThis.document?.addEventListener(
  'context-request',
  (request) => {
    const { context, callback } = request as ContextEvent<typeof assistContext>;
    if (context !== assistContext) return;
    requests.set(callback, [request.composedPath()[0]!, request]);
    callbacks.push(new WeakRef(callback));
  },
  { passive: true },
);

export function repeatRequests(): void {
  for (const callback of new Set(callbacks.splice(0).map((held) => held.deref()))) {
    const waiting = callback && requests.get(callback);
    waiting?.[0].dispatchEvent(waiting[1]);
  }
}
