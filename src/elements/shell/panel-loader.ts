import type { LitElement } from 'lit';
import { LOAD_FAILED, type Session } from '../../conversation/session.js';
import type { SessionMember } from './session-member.js';

/** Fetches the panel's code when it is first to be shown. */
export class PanelLoader {
  status: 'absent' | 'loading' | 'ready' | 'failed' = 'absent';
  /** Resolves when the panel is defined, or when the session has been told that it cannot be. */
  settled?: Promise<void>;
  readonly #host: LitElement;
  readonly #member: SessionMember;

  constructor(host: LitElement, member: SessionMember) {
    this.#host = host;
    this.#member = member;
  }

  load(session: Session): void {
    if (this.status === 'absent') this.settled = this.#fetch(session);
  }

  /** Lets the next `load()` try again. Without this step, each report of a failure would start another attempt. */
  forgetFailure(): void {
    if (this.status === 'failed') this.status = 'absent';
  }

  async #fetch(session: Session): Promise<void> {
    this.status = 'loading';
    try {
      (await import('./open-shell.js')).openShell(this.#host, this.#member);
      this.status = 'ready';
    } catch {
      this.status = 'failed';
      if (session.state.open && session.state.problem?.code !== LOAD_FAILED.code) session.report(LOAD_FAILED);
    }
    this.#host.requestUpdate();
  }
}
