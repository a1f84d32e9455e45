import type { CommandDescription, SlotDescription } from './grammar.js';

/** A line of a list, with the lines under it. All of it is plain text. */
interface Item {
  text: string;
  items?: Item[];
}

/** Each function escapes the text that it gets. */
export interface Markup {
  heading(level: number, text: string): string;
  paragraph(text: string): string;
  list(items: Item[]): string;
  /** Between two blocks. */
  gap: string;
}

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

export const html: Markup = {
  gap: '\n',
  heading: (level, text) => `<h${level}>${escapeHtml(text)}</h${level}>`,
  paragraph: (text) => `<p>${escapeHtml(text)}</p>`,
  list: (items) =>
    `<ul>${items.map(({ text, items }) => `<li>${escapeHtml(text)}${items?.length ? html.list(items) : ''}</li>`).join('')}</ul>`,
};

/** Tags become entities, which every dialect leaves as text. What would start a block or a link is escaped too. */
const escapeMarkdown = (text: string): string =>
  text
    .replace(/\s+/g, ' ')
    .trim()
    .replace(/[\\`*_[\]#|~$@]|^[-+=]|(?<=^\d{1,9})[.)]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
    .replace(/[&<>]/g, (mark) => (mark === '&' ? '&amp;' : mark === '<' ? '&lt;' : '&gt;'));

const markdownLines = (items: Item[], indent: string): string[] =>
  items.flatMap(({ text, items = [] }) => [
    `${indent}- ${escapeMarkdown(text)}`,
    ...markdownLines(items, `${indent}  `),
  ]);

export const markdown: Markup = {
  gap: '\n\n',
  heading: (level, text) => `${'#'.repeat(level)} ${escapeMarkdown(text)}`,
  paragraph: escapeMarkdown,
  list: (items) => markdownLines(items, '').join('\n'),
};

const said = (display: string, forms: string[]): Item => ({
  text: forms.length ? `${display} (said as: ${forms.join(', ')})` : display,
});

function slotItem({ name, type, values, min, max, prefer, required, prompt, ...slot }: SlotDescription): Item {
  const facts = [
    type,
    values && (type ? 'or from a list' : 'from a list'),
    min !== undefined && `at least ${min}`,
    max !== undefined && `at most ${max}`,
    prefer && `in the ${prefer}`,
    required && 'required',
    slot.default !== undefined && `${JSON.stringify(slot.default)} by default`,
    prompt && `asks "${prompt}"`,
  ];
  return {
    text: `${name}: ${facts.filter(Boolean).join(', ')}`,
    items: values?.map(({ display, say }) => said(display, say)),
  };
}

function itemsOf(command: CommandDescription): Item[] {
  const { phrases, examples, slots, when, route, within, confirm, carry, inline } = command;
  const groups = [
    { text: 'Phrases', items: phrases.map(({ display, say }) => said(display, say ? [say] : [])) },
    { text: 'Examples', items: examples.map((text) => ({ text })) },
    { text: 'Slots', items: slots.map(slotItem) },
  ];
  const facts = [
    when && `State: ${when.join(', ')}`,
    route && `Route: ${route}`,
    within && `Focus within: ${within}`,
    inline && `Inside dictation: ${inline}`,
    confirm && 'Asks for a yes first',
    carry && 'Carries its slots over',
  ];
  return [...groups.filter(({ items }) => items.length), ...facts.flatMap((text) => (text ? { text } : []))];
}

export function writeDocument(sets: { name: string; commands: CommandDescription[] }[], markup: Markup): string {
  const blocks = [markup.heading(1, 'Commands')];
  for (const { name, commands } of sets) {
    blocks.push(markup.heading(2, name || 'General'));
    for (const command of commands) {
      const items = itemsOf(command);
      blocks.push(markup.heading(3, command.name));
      if (command.description) blocks.push(markup.paragraph(String(command.description)));
      if (items.length) blocks.push(markup.list(items));
    }
  }
  return `${blocks.join(markup.gap)}\n`;
}
