import { AGENT_LIMITS } from '../../agents/limits.js';
import { failure, type Result } from '../../protocol/command.js';
import { validateCommand } from '../../protocol/validate-command.js';
import type { Conversation } from '../conversation.js';
import type { TurnServices } from '../turn.js';
import { chooseAgent, wishOf, type Wish } from './choose-agent.js';
import { Dealings } from './dealings.js';
import { Link } from './link.js';

/** The agent that the site has set, whichever that is now. It loads only on a page that has one. */
export class Remote {
  dealings?: Dealings;

  readonly #conversation: Conversation;
  readonly #services: TurnServices;
  #wish: Wish;
  #choosing?: Promise<void>;

  constructor(conversation: Conversation, services: TurnServices) {
    this.#conversation = conversation;
    this.#services = services;
    services.page.watch(() => this.dealings?.link.pageChanged());
    services.session.events.on('change', ({ open }) => {
      if (!open) this.dealings?.decline();
    });
  }

  /** Opens the agent that is set now, without waiting for its connection. */
  async follow(): Promise<void> {
    const wish = wishOf(this.#services.session);
    if (wish !== this.#wish) this.close();
    this.#wish = wish;
    await (this.#choosing ??= this.#open(wish));
  }

  /** Resolves once the connection is open and has the context, or has failed. */
  async connect(): Promise<boolean> {
    const link = this.dealings?.link;
    if (!(await link?.reach(AbortSignal.timeout(AGENT_LIMITS.silence)))) return false;
    await link?.refresh();
    return true;
  }

  async sendCommand(input: unknown): Promise<Result> {
    const checked = validateCommand(input);
    if ('problem' in checked) return { ok: false, error: checked.problem };
    const isSent = (await this.connect()) && this.dealings?.link.send({ type: 'command', command: checked.command });
    return isSent ? { ok: true } : failure('agent-unavailable', 'The agent cannot be reached.');
  }

  close(): void {
    const link = this.dealings?.link;
    this.dealings = this.#wish = this.#choosing = undefined;
    link?.close();
  }

  async #open(wish: Wish): Promise<void> {
    const { session, view } = this.#services;
    const chosen = await chooseAgent(wish, session, view.lang).catch((error: Error) => {
      session.dispatch('voice-error', { code: 'invalid-attribute', message: error.message });
    });
    if (wish !== this.#wish || this.dealings) return;
    if (!chosen) {
      // The browser's model may be there by the next turn.
      if (typeof wish === 'symbol') this.#choosing = undefined;
      return;
    }
    const link: Link = new Link(chosen, this.#services, {
      received: () => void this.dealings?.attend(),
      isWanted: () => {
        if (this.dealings?.link === link && wishOf(session) !== wish) this.close();
        return this.dealings?.link === link;
      },
    });
    this.dealings = new Dealings(link, this.#conversation, this.#services);
    link.open();
  }
}
