export interface CommandCall {
  /** The command's name. */
  name: string;
  /** The values of its slots, which are also the custom command's `payload`. */
  slots: Record<string, unknown>;
  /** What the visitor said; empty when a program ran the command. */
  transcript: string;
}

/** May be async. A string that it returns is the reply. */
export type CommandHandler = (call: CommandCall) => unknown;

export interface CommandDefinition {
  /** The custom command's `action`. */
  name: string;
  phrases?: string[];
  description?: string;
  /** Asks the visitor for a "yes" first. */
  confirm?: boolean;
  run?: CommandHandler;
}

function check({ name, phrases = [], run }: CommandDefinition): void {
  if (typeof name !== 'string' || !name.trim()) throw new TypeError('A command needs a name.');
  if (name.startsWith('page.')) throw new TypeError(`"${name}": names that start with "page." are built in.`);
  if (!Array.isArray(phrases) || !phrases.every((phrase) => typeof phrase === 'string' && phrase.trim())) {
    throw new TypeError(`"${name}": phrases must be a list of sentences.`);
  }
  if (run !== undefined && typeof run !== 'function') throw new TypeError(`"${name}": run must be a function.`);
}

/** The site's own commands. */
export class CommandRegistry {
  readonly #definitions = new Map<string, CommandDefinition>();

  /** Registers a command, and returns a function that removes it. */
  add(definition: CommandDefinition): () => void;
  add(phrase: string, run: CommandHandler): () => void;
  add(given: CommandDefinition | string, run?: CommandHandler): () => void {
    const definition = typeof given === 'string' ? { name: given, phrases: [given], run } : { ...given };
    check(definition);
    const { name } = definition;
    if (this.#definitions.has(name)) throw new TypeError(`"${name}": a command of this name exists already.`);
    this.#definitions.set(name, definition);
    return () => {
      if (this.#definitions.get(name) === definition) this.#definitions.delete(name);
    };
  }

  /** @internal */
  active(): CommandDefinition[] {
    return [...this.#definitions.values()];
  }
}
