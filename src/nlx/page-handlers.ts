import type { Command } from '../protocol/command.js';
import type { DeclaredPage } from './declared-page.js';
import { linkAddresses } from './destinations.js';
import type { BidirectionalOptions } from './options.js';

export type CommandListener = (command: Command) => void;

/** What an event shows in place of a secret's value. */
const MASK = '•••';

/** A page written for NLX knows no built-in action, and would write the mask where a secret belongs. */
const isForTheWidget = (command: Command): boolean =>
  command.classification === 'input'
    ? command.fields.some(({ value }) => value === MASK)
    : command.classification === 'custom' && command.action.startsWith('page.');

/** The page's listeners and `bidirectional` functions, which take commands over from the widget. */
export class PageHandlers {
  readonly listeners = new Set<CommandListener>();
  readonly #options: BidirectionalOptions;
  readonly #page: DeclaredPage;

  constructor(options: BidirectionalOptions, page: DeclaredPage) {
    this.#options = options;
    this.#page = page;
  }

  takes(classification: Command['classification']): boolean {
    return this.listeners.size > 0 || !!this.#options[classification];
  }

  offer(event: CustomEvent<Command>): void {
    const { detail } = event;
    if (event.defaultPrevented || isForTheWidget(detail) || !this.takes(detail.classification)) return;
    event.preventDefault();
    for (const handler of [(command: Command) => this.#callOption(command), ...this.listeners]) {
      try {
        handler(this.#page.toPage(detail));
      } catch (error) {
        // As with the DOM's listeners, one that throws does not keep the command from the others.
        reportError(error);
      }
    }
  }

  #callOption(command: Command): void {
    const options = this.#options;
    if (command.classification === 'input') options.input?.(command.fields, this.#page.formElements());
    else if (command.classification === 'custom') options.custom?.(command.action, command.payload);
    else options.navigation?.(command.action, command.destination, linkAddresses());
  }
}
