import type { Assist } from './context.js';

/** Changes the `assist` that it is given. May be async. */
export type AssistProvider = (assist: Assist) => unknown;

/** What a `<voice-assist>` offers the components inside it. */
export interface AssistScope {
  /** Registers a provider, and returns a function that removes it. */
  provide(provider: AssistProvider): () => void;
  /** The page's `assist`, now, with what every provider adds. */
  getAssist(): Promise<Assist>;
}

/** The providers of each `<voice-assist>` in the page. One entry for each registration, as a function may have several. */
export const assistProviders = new Map<Element, Set<{ provider: AssistProvider }>>();
