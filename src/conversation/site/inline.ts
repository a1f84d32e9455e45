import type { CommandDefinition } from '../../commands/call.js';
import { findInline } from '../../commands/inline.js';
import type { MatchOptions } from '../../commands/match.js';
import type { CustomCommand } from '../../protocol/command.js';

/** Dictated words or, with `verbatim`, the site's text that stands in for some. */
export interface Written {
  text: string;
  verbatim?: boolean;
}

/** Cuts dictated text at its inline commands. `replace` gives undefined where the spoken words stay. */
export async function cutAtInline(
  text: string,
  definitions: CommandDefinition[],
  options: MatchOptions,
  replace: (definition: CommandDefinition, slots: Record<string, unknown>) => Promise<string | undefined>,
): Promise<(Written | CustomCommand)[]> {
  const parts: (Written | CustomCommand)[] = [];
  let from = 0;
  for (const { start, end, match } of findInline(text, definitions, options)) {
    const definition = definitions.find(({ name }) => name === match.name)!;
    const replacement = await replace(definition, match.slots);
    // A recognizer's own stop after the command belongs to the command's words.
    const stop = /^[.,]?/.exec(text.slice(end))![0].length;
    const takesStop =
      replacement === '' ? !/[^\s.!?]\s*$/.test(text.slice(from, start)) : /[.!?:\n]$/.test(replacement ?? 'x');
    parts.push({ text: text.slice(from, replacement === undefined ? end + stop : start) });
    if (replacement) parts.push({ text: replacement, verbatim: true });
    parts.push({ classification: 'custom', action: match.name, payload: match.slots });
    from = replacement === undefined || takesStop ? end + stop : end;
  }
  return [...parts, { text: text.slice(from) }].filter((part) => !('text' in part) || /\S|\n/.test(part.text));
}
