import { explain, explainField } from './explain.js';
import { listOf, type Locale } from '../language/locale.js';
import type { Prompts } from '../language/prompts.js';
import type { NavigationCommand } from '../protocol/command.js';
import type { Field } from '../protocol/context.js';
import type { Outcome } from './executor.js';
import { MASK } from './secret-guard.js';
import type { FilledField } from './state.js';

/** Past these, a confirmation gives names without values, or only a count. */
const LONGEST_SPOKEN_VALUE = 60;
const MOST_SPOKEN_NAMES = 4;

export interface Wording {
  prompts: Prompts;
  lang: string;
  problems?: Locale['problems'];
}

/** A field's value as a person would read it. */
export function displayValue(field: Field, value: unknown, { prompts, lang }: Wording): string {
  if (field.secret) return MASK;
  if (typeof value === 'boolean') return value ? prompts.yes : prompts.no;
  const values = [value].flat().filter((item) => item !== '' && item !== undefined && item !== null);
  if (!values.length) return prompts.empty;
  const texts = values.map(String).map((item) => field.options?.find((option) => option.value === item)?.text ?? item);
  if (field.type === 'number')
    return Number(texts[0]).toLocaleString(lang, { useGrouping: false, maximumFractionDigits: 20 });
  const date = field.type === 'date' && new Date(`${texts[0]}T00:00Z`);
  if (date && !Number.isNaN(date.getTime()))
    return date.toLocaleDateString(lang, { dateStyle: 'full', timeZone: 'UTC' });
  return listOf(texts, lang);
}

interface Written extends FilledField {
  raw: unknown;
}

export function writtenFields({ result }: Outcome, fields: Field[], wording: Wording): Written[] {
  const byId = new Map(fields.map((field) => [field.id, field]));
  return (result.fields ?? []).flatMap(({ id, ok, value }) => {
    const field = byId.get(id);
    return field ? [{ id, ok, name: field.name, value: displayValue(field, value, wording), raw: value }] : [];
  });
}

function confirmWrites(written: Written[], { prompts, lang }: Wording): string {
  const [first] = written;
  if (!first) return '';
  const names = [...new Set(written.map(({ name }) => name))];
  if (written.every(({ value }) => value === prompts.empty)) return prompts.cleared(listOf(names, lang));
  if (names.length > MOST_SPOKEN_NAMES) return prompts.filledMany(written.length);
  if (written.length > 1) return prompts.filled(listOf(names, lang));
  if (typeof first.raw === 'boolean') return first.raw ? prompts.ticked(first.name) : prompts.unticked(first.name);
  const speakable = first.value !== MASK && first.value.length <= LONGEST_SPOKEN_VALUE;
  return speakable ? prompts.filledOne(first.name, first.value.replace(/\.$/, '')) : prompts.filled(first.name);
}

function confirmNavigation({ action, destination }: NavigationCommand, prompts: Prompts): string {
  if (destination !== undefined) return prompts.goingTo(destination);
  return action === 'page_previous' ? prompts.goingBack : prompts.goingForward;
}

/** What to say of one command. */
export function replyTo(outcome: Outcome, fields: Field[], wording: Wording): string {
  const { command, result, reply, isWorded } = outcome;
  const { prompts, problems } = wording;
  if (result.ok && reply !== undefined) return reply;
  if (result.fields) {
    const written = writtenFields(outcome, fields, wording).filter(({ ok }) => ok);
    const errors = result.fields.flatMap(({ id, error }) =>
      error
        ? explainField(
            error,
            fields.find((field) => field.id === id),
            problems,
          )
        : [],
    );
    return [confirmWrites(written, wording), ...errors].filter(Boolean).join(' ');
  }
  // What a handler throws is for the site's developers, who get it in `voice-error`.
  if (!result.ok && (!result.error || result.error.code === 'command-failed')) return prompts.failed;
  if (result.error) return explain(result.error, isWorded ? undefined : problems);
  if (command.classification === 'navigation') return confirmNavigation(command, prompts);
  return prompts.done;
}
