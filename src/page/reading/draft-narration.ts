import type { Draft } from './draft.js';

/**
 * Drafts a script for `<voice-narration>` from the main content that shows: a slide for each of the given elements,
 * or else for each heading.
 */
export async function draftNarration(sections?: Iterable<Element>): Promise<Draft> {
  return (await import('./draft.js')).draft(sections);
}
