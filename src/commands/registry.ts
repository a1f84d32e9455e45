import type { Turn } from '../protocol/command.js';
import type { CommandCall, CommandDefinition, CommandHandler } from './call.js';
import { checkDefinition } from './check.js';
import type { Phrase, Slot } from './definition.js';
import type { Interpretation } from './match.js';

export type { CommandCall, CommandDefinition, CommandHandler };

export type HookKind = 'before' | 'extend' | 'after' | 'fallback';

/** A value in a text, with its offsets. */
export interface Found {
  value: unknown;
  start: number;
  end: number;
}

/** A command that the page runs as a turn. With `listen`, the microphone comes on afterwards. */
export interface CommandTurn {
  name: string;
  slots?: Record<string, unknown>;
  listen?: boolean;
}

/** What the registry needs of the session. */
export interface RegistryLink {
  state: { states: string[] };
  update(changes: { states: string[] }): void;
  offered?(definition: CommandDefinition): CommandDefinition[];
  act(command: CommandTurn): Promise<Turn>;
  site(): Promise<{
    interpret(text: string, set?: string): Promise<Interpretation>;
    find(text: string, slot: Slot): Promise<Found[]>;
  }>;
}

/** The session if the element is in the page, and the same or else an error. */
export type RegistryLinks = [link: () => RegistryLink | undefined, connected: () => RegistryLink];

/** Settles when a configuration is in, with the way to remove it. */
export type Configured = Promise<(() => void) | undefined>;

/** The site's own commands. */
export class CommandRegistry {
  /** How alike a near miss must be, from 0 to 1, for commands with no threshold of their own. */
  threshold?: number;
  /** Places that the page has no link to: each name with its path or URL. */
  destinations: Record<string, string> = {};

  /** @internal */
  visualState?: unknown;
  /** @internal */
  readonly hooks = new Set<{ kind: HookKind; name: string; run: CommandHandler }>();
  /** @internal Active for one turn. */
  followUps: CommandDefinition[] = [];
  /** @internal New phrases for built-in commands, by an old one. */
  readonly renamed = new Map<string, readonly Phrase[]>();
  /** @internal Settles when the declared commands are in. */
  loading?: Configured;

  readonly #entries = new Map<string, { definition: CommandDefinition }>();
  readonly #disabled = new Set<string | undefined>();
  /** The entries and hooks that were added before the body was replaced. A script that runs again replaces its own. */
  #earlier = new Set<object>();
  #link: () => RegistryLink | undefined;
  #connected: () => RegistryLink;
  /** Entered while the element was out of the page. */
  #early: string[] = [];

  /** @internal */
  constructor(link: () => RegistryLink | undefined, connected: () => RegistryLink) {
    this.#link = link;
    this.#connected = connected;
  }

  /** @internal Goes on with the element that has taken the place of its own. */
  handOver(...links: RegistryLinks): this {
    [this.#link, this.#connected] = links;
    this.#earlier = new Set([...this.#entries.values(), ...this.hooks]);
    this.visualState = undefined;
    return this;
  }

  /** Registers a command, and returns a function that removes it. */
  add(definition: CommandDefinition): () => void;
  add(phrase: string | RegExp, run: CommandHandler): () => void;
  add(given: CommandDefinition | string | RegExp, run?: CommandHandler): () => void {
    const isPhrase = typeof given === 'string' || given instanceof RegExp;
    const entry = { definition: isPhrase ? { name: `${given}`, phrases: [given], run } : { ...given } };
    checkDefinition(entry.definition);
    const { name } = entry.definition;
    const rival = this.#entries.get(name);
    if (rival && !this.#earlier.has(rival)) throw new TypeError(`Command "${name}": it exists already.`);
    this.#entries.set(name, entry);
    return () => {
      if (this.#entries.get(name) === entry) this.#entries.delete(name);
    };
  }

  /** Replaces the phrases of a command: one of yours by its name, a built-in one by any of its phrases. */
  rename(name: string, ...phrases: Phrase[]): void {
    const entry = this.#entries.get(name);
    const definition = { ...(entry?.definition ?? { name, slots: { name: {}, old: {}, new: {} } }), phrases };
    checkDefinition(definition);
    if (entry) entry.definition = definition;
    else this.renamed.set(name, phrases);
  }

  enable(set: string): void {
    this.#disabled.delete(set);
  }

  disable(set: string): void {
    this.#disabled.add(set);
  }

  /** The named states that have been entered. They outlast a page load. */
  get states(): string[] {
    return [...(this.#link()?.state.states ?? []), ...this.#early];
  }

  enter(...states: string[]): void {
    this.#setStates([...new Set([...this.states, ...states.map(String)])]);
  }

  leave(...states: string[]): void {
    this.#setStates(this.states.filter((state) => !states.includes(state)));
  }

  /** Runs first, and may fill or change the slots. Each kind of hook returns a function that removes it. */
  before(name: string, run: CommandHandler): () => void {
    return this.#hook('before', name, run);
  }

  /** Runs ahead of older extensions and the command's own `run`, and may `stop()` them. */
  extend(name: string, run: CommandHandler): () => void {
    return this.#hook('extend', name, run);
  }

  after(name: string, run: CommandHandler): () => void {
    return this.#hook('after', name, run);
  }

  /** Gets the speech that nothing else took. */
  fallback(run: CommandHandler): () => void {
    return this.#hook('fallback', '', run);
  }

  /** Runs a command as a turn: it asks for what is missing, and replies. */
  async run(name: string, slots?: Record<string, unknown>): Promise<Turn> {
    return this.#connected().act({ name, slots });
  }

  /** The same, and then listens. */
  async start(name: string, slots?: Record<string, unknown>): Promise<Turn> {
    return this.#connected().act({ name, slots, listen: true });
  }

  /** What the text would match among the active commands, or among those of one set. Nothing runs. */
  async interpret(text: string, options?: { set?: string }): Promise<Interpretation> {
    return (await this.#connected().site()).interpret(text, options?.set);
  }

  /** Every value of a slot's kind in a text. */
  async find(text: string, slot: Slot): Promise<Found[]> {
    return (await this.#connected().site()).find(text, slot);
  }

  /** The documentation of every command, active or not. */
  async describe(format: 'markdown' | 'html' | 'json' = 'markdown'): Promise<string> {
    await this.loading;
    return (await import('./describe.js')).describeCommands(this.all(), format);
  }

  /** @internal */
  all(): CommandDefinition[] {
    return [...this.#entries.values()].map(({ definition }) => definition);
  }

  /** @internal */
  active(): CommandDefinition[] {
    const link = this.#link();
    return [
      ...this.followUps,
      ...this.all().flatMap((one) => (!this.#disabled.has(one.set) && link?.offered?.(one)) || []),
    ];
  }

  #setStates(states: string[]): void {
    const link = this.#link();
    this.#early = link ? [] : states;
    link?.update({ states });
  }

  #hook(kind: HookKind, name: string, run: CommandHandler): () => void {
    if (typeof run !== 'function') throw new TypeError(`${kind}() needs a function.`);
    const hook = { kind, name, run };
    for (const old of this.hooks)
      if (this.#earlier.has(old) && old.kind + old.name + String(old.run) === kind + name + String(run))
        this.hooks.delete(old);
    this.hooks.add(hook);
    return () => void this.hooks.delete(hook);
  }
}
