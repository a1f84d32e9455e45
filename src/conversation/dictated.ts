import { insertionFor, type TextRange } from '../language/dictation/index.js';
import type { DictationWords } from '../language/dictation/words.js';
import type { Command } from '../protocol/command.js';
import type { Field } from '../protocol/context.js';
import { pageAction } from '../understand/built-ins.js';
import type { Surroundings } from './plan.js';
import type { Written } from './site/inline.js';

/** The edit that writes into `range`. A site's own text is spaced and opened like a word, and otherwise left alone. */
export function writing(
  text: string,
  range: TextRange,
  written: Written,
  words: DictationWords,
  lang: string,
): { range: TextRange; text: string } {
  if (!written.verbatim) return insertionFor(text, range, written.text, words, lang);
  if (/^[\n.,;:!?)]/.test(written.text)) return { range, text: written.text };
  const word = insertionFor(text, range, 'word', words, lang);
  const [before = '', after = ''] = word.text.split(/word/i);
  const opens = word.text.includes('W') && /^\p{Ll}+(?![\p{L}\d])/u.test(written.text);
  const body = opens ? written.text.replace(/./u, (letter) => letter.toLocaleUpperCase(lang)) : written.text;
  return { range: word.range, text: before + body + after };
}

/** Runs the site's inline commands in their places within dictation, and gives the text as it will be written. */
export async function withInlineCommands(
  commands: Command[],
  fields: Field[],
  surroundings: Surroundings,
): Promise<{ commands: Command[]; formatted: string }> {
  const { dictation } = await surroundings.locale.loadOperating();
  const expanded: Command[] = [];
  let formatted = '';
  for (const command of commands) {
    if (command.classification !== 'custom' || command.action !== 'page.dictate') {
      expanded.push(command);
      continue;
    }
    const { text, id } = command.payload as { text: string; id?: string };
    const parts = (await surroundings.desk.site?.inline(text, surroundings)) ?? [{ text }];
    let target = id;
    for (const part of parts) {
      if ('text' in part) {
        const caret = { start: formatted.length, end: formatted.length };
        const edit = writing(formatted, caret, part, dictation, surroundings.view.lang);
        formatted = formatted.slice(0, edit.range.start) + edit.text;
        expanded.push(pageAction('dictate', { ...(target && { id: target }), ...part }));
      } else {
        expanded.push(part);
        // The command may move the focus, and what follows it goes there.
        if (fields.some((field) => field.id === id && field.focused)) target = undefined;
      }
    }
  }
  return { commands: expanded, formatted };
}
