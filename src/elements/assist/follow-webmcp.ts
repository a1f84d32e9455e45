import { LOAD_FAILED, type Session } from '../../conversation/session.js';

/** Loads the tools only where the site asks for them and the browser can take them. */
export function followWebMcp(session: Session | undefined): void {
  if (!session || !('modelContext' in document)) return;
  import('../../conversation/assist/webmcp.js').then(
    ({ offerTools }) => offerTools(session),
    () => session.dispatch('voice-error', LOAD_FAILED),
  );
}
