import type { Command } from '../protocol/command.js';
import type { Field } from '../protocol/context.js';
import type { Request } from '../understand/request.js';
import { understandNamed } from '../understand/understand.js';

const optionsOf = ({ options }: Field): string => JSON.stringify(options?.map(({ value }) => value) ?? []);

/**
 * A choice may bring fields or options that the same sentence spoke of, as a country brings its states. They were not
 * on the page when it was understood, so it is heard once more for them alone.
 */
export function dependentWrites(done: Command, request: Request, scan: () => Field[]): Command[] {
  if (done.classification !== 'input') return [];
  const before = new Map(request.context.fields.map((field) => [field.id, field]));
  const written = new Set(done.fields.map(({ id }) => id));
  if (!done.fields.some(({ id, value }) => before.get(id)?.options ?? typeof value === 'boolean')) return [];
  const fields = scan();
  const isFresh = (field: Field): boolean => {
    const old = before.get(field.id);
    return !written.has(field.id) && (!old || optionsOf(old) !== optionsOf(field));
  };
  const fresh = new Set(fields.filter(isFresh).map(({ id }) => id));
  if (!fresh.size) return [];
  return understandNamed({ ...request, context: { ...request.context, fields } }).commands.flatMap((command) => {
    const entries = command.classification === 'input' ? command.fields.filter(({ id }) => fresh.has(id)) : [];
    return entries.length ? [{ classification: 'input', fields: entries }] : [];
  });
}
