import type { VoiceTouchpoint } from '../elements/touchpoint/voice-touchpoint.js';
import { attachHandler, type ConversationHandler } from './conversation-handler.js';
import { checkOptions, type CreateOptions } from './options.js';

export interface TouchpointInstance {
  /** Whether the panel is open. Opening it also listens, unless `input` is `text`. */
  expanded: boolean;
  readonly conversationHandler: ConversationHandler;
  teardown(): void;
}

/** The elements that an instance has, which no other may take. */
const taken = new WeakSet<Element>();

export async function mount(options: CreateOptions): Promise<TouchpointInstance> {
  checkOptions(options);
  if (!document.body) await new Promise((resolve) => addEventListener('DOMContentLoaded', resolve, { once: true }));
  const { config, colorMode, initialContext } = options;
  const input = options.input ?? 'text';
  const own = [...document.querySelectorAll('voice-touchpoint')].find((element) => !taken.has(element));
  const element: VoiceTouchpoint = own ?? document.createElement('voice-touchpoint');
  taken.add(element);
  if (config?.languageCode) element.lang = config.languageCode;
  if (colorMode) element.style.setProperty('--voice-color-scheme', colorMode);
  if (!own) document.body.append(element);

  const life = new AbortController();
  const { signal } = life;
  const conversationHandler = attachHandler(element, options, signal);
  let isOpen = false;
  let hasBegun = false;

  function begin(): void {
    hasBegun = true;
    if (options.initializeConversation) options.initializeConversation(conversationHandler, initialContext);
    else if (initialContext) conversationHandler.sendContext(initialContext).catch(reportError);
  }

  document.addEventListener(
    'voice-lifecycle',
    ({ detail: { type } }) => {
      if (type === 'opened' || type === 'closed') isOpen = type === 'opened';
      if (isOpen && !hasBegun) begin();
    },
    { signal },
  );
  await element.updateComplete;
  isOpen ||= !!element.shadowRoot?.querySelector('[part~=panel],voice-panel');

  return {
    conversationHandler,
    get expanded() {
      return isOpen;
    },
    set expanded(wanted) {
      if (signal.aborted || !!wanted === isOpen) return;
      const keyboard = input === 'text' && element.shadowRoot?.querySelector<HTMLElement>('[part~=keyboard]');
      if (!wanted) element.hide();
      element.show();
      if (wanted && keyboard) keyboard.click();
      else if (wanted) void element.start();
    },
    teardown() {
      if (signal.aborted) return;
      if (!own) element.hide();
      life.abort(new Error('This touchpoint has been torn down. Call create() again.'));
      isOpen = false;
      taken.delete(element);
      if (!own) element.remove();
    },
  };
}
