import { vocabularyOf } from '../language/vocabulary.js';
import { profileOf } from './form/profile.js';
import { isEmpty } from './form/slot.js';
import type { Request } from './request.js';

const MOST = { fields: 2, commands: 1, all: 3, fieldsLookedAt: 40, nameLength: 30 };

/** A sentence for each of the nearest empty fields. */
export function fieldExamples(context: Request['context'], locale: Request['locale']): string[] {
  const { prompts, lexicon } = locale;
  const vocabulary = vocabularyOf(lexicon);
  const open = context.fields.filter(
    (field) => isEmpty(field) && !field.secret && field.name && field.name.length <= MOST.nameLength,
  );
  const nearest = open.sort(
    (a, b) => Number(!!b.focused) - Number(!!a.focused) || Number(!!b.inView) - Number(!!a.inView),
  );
  return nearest.slice(0, MOST.fieldsLookedAt).flatMap((field) => {
    const { kind, purpose, options } = profileOf(field, vocabulary, context.lang);
    if (kind === 'toggle') return [prompts.sayTick(field.name)];
    const example = options[0]?.text ?? (purpose && lexicon.purposes[purpose].example);
    const isPlain = vocabulary.grammar.plain.has(field.name.toLowerCase());
    return example ? [isPlain ? `${field.name} ${example}` : prompts.sayField(field.name, example)] : [];
  });
}

/** A few sentences that would work on this page now. */
export function suggest({ context, locale, site }: Pick<Request, 'context' | 'locale' | 'site'>): string[] {
  const { prompts } = locale;
  const fields = fieldExamples(context, locale);
  const phrases = site?.samples() ?? [];
  const links = context.destinations
    .filter(({ length }) => length <= MOST.nameLength)
    .map((name) => prompts.sayGoTo(name));
  // The first link of a page is mostly its logo, which leads to where the visitor has just been.
  const [logo, ...others] = links;
  return [
    ...new Set([
      ...fields.slice(0, MOST.fields),
      ...phrases.slice(0, MOST.commands),
      ...others.slice(0, MOST.all),
      ...(logo ? [logo] : []),
    ]),
  ].slice(0, MOST.all);
}
