import { warn } from '../../page/assist/warn.js';
import type { Session } from '../session.js';
import { toolsFor, type Tool } from './tools.js';

interface ModelContext {
  registerTool(tool: Tool, options: { signal: AbortSignal }): Promise<void> | void;
}

let offered: { session: Session; ending: AbortController } | undefined;

const isWanted = (session: Session): boolean =>
  session.lead?.kind === 'touchpoint' && session.lead.element.hasAttribute('webmcp');

/** Offers the tools for as long as the touchpoint that leads the session has `webmcp`. */
export function offerTools(session: Session): void {
  const { modelContext } = document as { modelContext?: ModelContext };
  if (offered?.session === session || !modelContext || !isWanted(session)) return;
  offered?.ending.abort();
  const ending = new AbortController();
  const { signal } = ending;
  offered = { session, ending };

  const check = (): void => {
    if (isWanted(session)) observer.observe(session.lead!.element, { attributeFilter: ['webmcp'] });
    else ending.abort();
  };
  const observer = new MutationObserver(check);
  session.events.on('change', check);
  signal.addEventListener('abort', () => {
    offered = undefined;
    observer.disconnect();
    session.events.off('change', check);
  });
  check();

  const register = async (tool: Tool): Promise<void> => {
    try {
      await modelContext.registerTool(tool, { signal });
    } catch (error) {
      if (!signal.aborted) warn(`The WebMCP tool "${tool.name}" could not be offered.`, error);
    }
  };
  for (const tool of toolsFor(session)) void register(tool);
}
