import type { AnyDefinition } from './definition.js';
import { html, markdown, writeDocument } from './describe/document.js';
import { bySet, describeCommand } from './describe/grammar.js';
import { sentenceOf } from './describe/sample.js';
import { plainExample, spokenForms } from './phrase.js';
import { slotOf } from './slots/slot.js';
import { currentValues, readItem } from './slots/values.js';

export { sampleSentence } from './describe/sample.js';

export interface HelpEntry {
  say: string;
  /** It has a part to fill in, or does not work as it is shown. */
  pattern?: boolean;
  note?: string;
}

const MOST_VALUES_SHOWN = 12;

/** The whole grammar, by set. */
export function describeCommands(definitions: readonly AnyDefinition[], format: 'markdown' | 'html' | 'json'): string {
  if (!['markdown', 'html', 'json'].includes(format)) {
    throw new TypeError(`The format must be "markdown", "html" or "json", not "${format}".`);
  }
  const sets = bySet(definitions).map(([name, members]) => ({ name, commands: members.map(describeCommand) }));
  // Escaped, so that it can stand in a script element.
  if (format === 'json') return JSON.stringify({ sets }, null, 2).replaceAll('<', '\\u003c');
  return writeDocument(sets, format === 'html' ? html : markdown);
}

function valuesNote(definition: AnyDefinition, name: string): string {
  const { values } = slotOf(definition, name);
  const items = values ? currentValues(values) : [];
  const shown = items.slice(0, MOST_VALUES_SHOWN).map((item, index) => readItem(item, index).display);
  return shown.length ? `${name}: ${shown.join(', ')}${items.length > shown.length ? ', …' : ''}` : '';
}

function entriesOf(definition: AnyDefinition): HelpEntry[] {
  const { phrases = [], examples = [], slots = {}, description } = definition;
  let isPattern = false;
  const blank = (name: string): string => {
    isPattern = true;
    return name ? `{${name}}` : '…';
  };
  const entryOf = (write: () => string): HelpEntry => {
    isPattern = false;
    const say = write();
    return isPattern ? { say, pattern: true } : { say };
  };
  const entries = phrases.flatMap((phrase): HelpEntry[] => {
    if (phrase instanceof RegExp) return [];
    const [first] = spokenForms(phrase);
    if (typeof phrase === 'object' && first !== phrase.display) return [{ say: phrase.display, pattern: true }];
    return [entryOf(() => sentenceOf(String(first), blank, Boolean))];
  });
  const [example] = examples;
  if (!entries.length && example) entries.push(entryOf(() => plainExample(example, blank)));
  const [first] = entries;
  const note = [description, ...Object.keys(slots).map((name) => valuesNote(definition, name))]
    .filter(Boolean)
    .join(' · ');
  if (first && note) first.note = note;
  return first || !description || !phrases.length ? entries : [{ say: description, pattern: true }];
}

/** One section for each set. The title of the commands that are in no set is empty. */
export function helpEntries(definitions: readonly AnyDefinition[]): { title: string; entries: HelpEntry[] }[] {
  return bySet(definitions)
    .map(([title, members]) => ({ title, entries: members.flatMap(entriesOf) }))
    .filter(({ entries }) => entries.length);
}
