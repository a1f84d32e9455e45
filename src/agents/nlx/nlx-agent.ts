import type { Agent, AgentListener, MessageToAgent } from '../../protocol/agent.js';
import type { Command } from '../../protocol/command.js';
import type { PageContext } from '../../protocol/context.js';
import { addressesOf, type Application } from './addresses.js';
import { LastingSocket } from './lasting-socket.js';
import { parseMessage, readCommand, readReply, type Json, type Reply } from './messages.js';
import { pause } from './pause.js';
import { post, TIMEOUT } from './post.js';

const POLL_DELAY = 1_500;
const MOST_POLLS = 40;
/** How long a command may trail a reply that says nothing, and still count as the answer. */
const COMMAND_LAG = 1_000;

/** Translates between the widget's view of the page and the one that the page has given the application. */
export interface Translator {
  /** Nothing is posted for `undefined`. */
  context(context: PageContext): Json | undefined;
  /** What the page sends along with this text. */
  turnContext(text: string): Json | undefined;
  command(command: Command): Command;
}

/** The widget may keep ids past a page load, to run none twice; NLX's commands have none of their own. */
const newCommandId = (): string => `nlx-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;

/** An NLX application: context and text turns go to it, and Voice+ commands come from it over a socket. */
export class NlxAgent implements Agent {
  readonly #application: Application;
  readonly #translator: Translator;
  #listener?: AgentListener;
  #stop = new AbortController();
  #turnSocket?: LastingSocket;
  #commandSocket?: LastingSocket;
  /** The last context, and its delivery, which the next context or text waits for. */
  #posted?: { json: string; delivery: Promise<void>; isLost?: boolean };
  /** A reply on the socket does not say what it answers, so it goes to the oldest request. */
  #awaiting: ((reply: Reply) => void)[] = [];
  #choices: Reply['choices'] = [];
  #onAnswer?: () => void;

  constructor(application: Application, translator: Translator) {
    this.#application = application;
    this.#translator = translator;
  }

  open(listener: AgentListener): void {
    if (this.#listener) this.close();
    this.#listener = listener;
    const { turnSocket, commandSocket } = addressesOf(this.#application);
    this.#turnSocket = this.#connect(turnSocket, (message) => {
      const reply = readReply(message);
      const answer = this.#awaiting.shift();
      if (answer) answer(reply);
      else this.#say(reply);
    });
    this.#commandSocket = this.#connect(commandSocket, (message) => {
      // The socket also carries acknowledgements.
      if (!('classification' in message)) return;
      this.#onAnswer?.();
      listener.message({
        type: 'command',
        id: newCommandId(),
        command: this.#translator.command(readCommand(message)),
      });
    });
    listener.state('open');
  }

  /** NLX's protocol has no message for a result, or for a command of the page. */
  async send(message: MessageToAgent): Promise<void> {
    if (message.type === 'context') await this.postContext(this.#translator.context(message.context));
    if (message.type !== 'text') return;
    const { id, text } = message;
    const listener = this.#listener;
    const choice = this.#choices.find((one) => one.text.toLowerCase() === text.trim().toLowerCase());
    const answered = new Promise<void>((resolve) => (this.#onAnswer = resolve));
    await this.request(
      choice ? { structured: { choiceId: choice.id } } : { unstructured: { text } },
      this.#translator.turnContext(text),
    );
    if (this.#commandSocket) await Promise.race([answered, pause(COMMAND_LAG)]);
    listener?.message({ type: 'done', id });
  }

  close(): void {
    this.#stop.abort();
    this.#stop = new AbortController();
    this.#turnSocket?.close();
    this.#commandSocket?.close();
    this.#listener = this.#turnSocket = this.#commandSocket = this.#posted = undefined;
    this.#awaiting = [];
  }

  /** Posts a context, unless it is the one that the application has. */
  async postContext(context: Json | undefined): Promise<void> {
    if (!context) return;
    const json = JSON.stringify(context);
    if (this.#posted?.json === json && !this.#posted.isLost) return this.#posted.delivery;
    const { signal } = this.#stop;
    const headers = { ...this.#application.headers, 'nlx-conversation-id': this.#application.conversationId };
    const delivery = this.#contextSettled().then(async () => {
      await post(addressesOf(this.#application).context, { ...this.#identity, context }, headers, signal);
    });
    this.#posted = { json, delivery };
    try {
      await delivery;
    } catch (error) {
      if (this.#posted?.delivery === delivery) this.#posted.isLost = true;
      throw error;
    }
  }

  /** One turn: sends the request, and says each reply until the application has finished. */
  async request(request: Json, context?: Json): Promise<void> {
    const { signal } = this.#stop;
    // A command that is sent before its socket is open would be lost.
    await Promise.all([this.#restoreContext(), this.#turnSocket?.ready(), this.#commandSocket?.ready()]);
    for (let body: Json = { request, context }, polls = 0; polls <= MOST_POLLS; polls++) {
      signal.throwIfAborted();
      const reply = await this.#exchange(body, signal);
      this.#say(reply);
      if (!reply.isPending) return;
      await pause(POLL_DELAY);
      body = { request: { structured: { poll: true } } };
    }
    throw new Error('The NLX application did not finish its reply.');
  }

  get #identity(): Json {
    const { userId, conversationId, languageCode } = this.#application;
    return { userId, conversationId, languageCode };
  }

  async #contextSettled(): Promise<void> {
    await this.#posted?.delivery.catch(() => undefined);
  }

  /** The widget sends a context once, so one that was lost is posted again from here. */
  async #restoreContext(): Promise<void> {
    if (!this.#posted) return;
    await this.postContext(JSON.parse(this.#posted.json) as Json).catch(() => undefined);
  }

  async #exchange(content: Json, signal: AbortSignal): Promise<Reply> {
    const { headers, environment, channelType } = this.#application;
    const body = { ...this.#identity, ...content, environment, channelType };
    if (!this.#turnSocket)
      return readReply(parseMessage(await post(addressesOf(this.#application).turns, body, headers, signal)));
    this.#turnSocket.send(body);
    return new Promise((resolve, reject) => {
      this.#awaiting.push(resolve);
      setTimeout(() => {
        this.#awaiting = this.#awaiting.filter((other) => other !== resolve);
        reject(new Error('The NLX application did not answer.'));
      }, TIMEOUT);
    });
  }

  #say({ text, choices }: Reply): void {
    this.#choices = choices;
    if (!text && !choices.length) return;
    this.#onAnswer?.();
    this.#listener?.message({ type: 'say', text, suggestions: choices.map((choice) => choice.text) });
  }

  #connect(url: string | undefined, receive: (message: Json) => void): LastingSocket | undefined {
    if (!url) return undefined;
    return new LastingSocket(url, {
      message: (data) => {
        try {
          receive(parseMessage(data));
        } catch (error) {
          const code = error instanceof RangeError ? 'too-large' : 'invalid-message';
          this.#listener?.error({ code, message: (error as Error).message });
        }
      },
      lost: () =>
        this.#listener?.error({ code: 'agent-unavailable', message: 'A socket to the NLX application is down.' }),
      restored: () => {
        if (this.#posted) this.#posted.isLost = true;
        void this.#restoreContext();
      },
    });
  }
}
