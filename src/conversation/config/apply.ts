import type { CommandCall, CommandDefinition } from '../../commands/call.js';
import type { CommandRegistry } from '../../commands/registry.js';
import type { SitePrompt, SitePrompts } from '../host.js';
import { wordingOf } from '../site-prompts.js';
import { checkShape, type Mistake } from './check-shape.js';
import { schema } from './schema.js';

interface Declared extends CommandDefinition {
  reply?: SitePrompt;
  suggestions?: string[];
  goTo?: string;
  enter?: string | string[];
  leave?: string | string[];
}

interface Config {
  commands?: Declared[];
  destinations?: Record<string, string>;
  prompts?: SitePrompts;
  rename?: Record<string, string | string[]>;
  threshold?: number;
}

/** What a configuration is applied to. */
export interface Configurable {
  commands: CommandRegistry;
  prompts?: SitePrompts;
}

function shown(value: unknown): string {
  if (value === undefined || value === null) return '';
  return typeof value === 'object' ? Object.values(value).join(' ') : `${value as string}`;
}

const withSlots = (text: string, { slots }: CommandCall): string =>
  text.replace(/\{([^{}]*)\}/g, (_, name: string) => (Object.hasOwn(slots, name) ? shown(slots[name]) : ''));

function toDefinition(declared: Declared, target: Configurable): CommandDefinition {
  const { reply, suggestions, goTo, enter = [], leave = [], inline, ...definition } = declared;
  const replace = typeof inline === 'object' && inline.replace;
  return {
    ...definition,
    inline: typeof replace === 'string' ? { replace: (call: CommandCall) => withSlots(replace, call) } : inline,
    async run(call) {
      target.commands.leave(...[leave].flat());
      target.commands.enter(...[enter].flat());
      if (suggestions) call.suggest(suggestions);
      const words = wordingOf(reply, call.lang);
      if (words !== undefined) call.reply(withSlots(words, call));
      if (goTo === undefined) return;
      const go = { classification: 'navigation', action: 'page_custom', destination: goTo } as const;
      if (words) return call.sendAfterReply(go);
      const { error } = await call.send(go);
      if (error) throw new Error(`goTo "${goTo}": ${error.message}`);
    },
  };
}

/** Whether it is safe to open is decided on each use, since that depends on the page's links. */
function checkAddress(address: string): string {
  const { protocol } = new URL(address, location.href);
  if (/^(javascript|data|vbscript|blob):$/.test(protocol)) throw new Error(`"${protocol}" addresses are not allowed`);
  return address;
}

const pathText = (path: Mistake['path']): string =>
  path.reduce<string>((text, key) => (typeof key === 'number' ? `${text}[${key}]` : `${text}.${key}`), '$');

/** Applies every part that has no mistake, and returns a function that takes it all back. */
export function applyConfig(value: unknown, target: Configurable, report: (mistake: string) => void): () => void {
  const { commands } = target;
  const mistakes = checkShape(value, schema);
  const undo: (() => void)[] = [];
  const tell = ({ path, cause }: Mistake): void => report(`${pathText(path)}: ${cause.replace(/\.$/, '')}.`);
  mistakes.forEach(tell);
  const spoiled = new Set(mistakes.map(({ path }) => path.slice(0, 2).join('.')));
  const each = <Part extends keyof Config>(part: Part, apply: (item: never, key: string) => () => void): void => {
    if (spoiled.has('') || spoiled.has(part)) return;
    const items = (value as Config)[part] ?? {};
    for (const [key, item] of Object.entries(items)) {
      try {
        if (!spoiled.has(`${part}.${key}`)) undo.push(apply(item as never, key));
      } catch (error) {
        tell({ path: [part, Array.isArray(items) ? Number(key) : key], cause: (error as Error).message });
      }
    }
  };
  each('commands', (declared: Declared) => {
    if (declared.goTo) checkAddress(declared.goTo);
    if (declared.within) document.querySelector(declared.within as string);
    return commands.add(toDefinition(declared, target));
  });
  each('destinations', (address: string, name) => {
    checkAddress(address);
    // A bare "about.html" is a path here, where elsewhere it would be taken for a link's name.
    commands.destinations[name] = /^(\/|[a-z]+:)/i.test(address) ? address : new URL(address, document.baseURI).href;
    return () => delete commands.destinations[name];
  });
  each('prompts', (prompt: SitePrompt, name) => {
    target.prompts = { [name]: prompt, ...target.prompts };
    return () => {
      const key = name as keyof SitePrompts;
      if (target.prompts?.[key] === prompt) delete target.prompts[key];
    };
  });
  each('rename', (phrases: string | string[], name) => {
    commands.rename(name, ...[phrases].flat());
    return () => commands.renamed.delete(name);
  });
  if (!spoiled.has('') && !spoiled.has('threshold') && commands.threshold === undefined) {
    const { threshold } = value as Config;
    commands.threshold = threshold;
    undo.push(() => commands.threshold === threshold && (commands.threshold = undefined));
  }
  return () => undo.forEach((step) => step());
}
