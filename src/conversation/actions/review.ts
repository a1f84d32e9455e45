import { listOf } from '../../language/locale.js';
import { problemsOf } from '../../page/actions/index.js';
import type { Field } from '../../protocol/context.js';
import { isEmpty } from '../../understand/form/slot.js';
import { displayValue } from '../replies.js';
import { done, refused, type Action, type Call } from './action.js';
import { formInHand } from './submit.js';

const MOST_OPTIONS_SAID = 12;

/** The fields of the form that the visitor is working on. */
export function fieldsInHand(call: Call): Field[] {
  const { page, scope, desk, memory } = call;
  const { fields } = page.describe(scope);
  if (scope) return fields;
  if (desk.guide) return fields.filter(({ form }) => form === desk.guide?.form);
  const formSize = ({ form }: Field): number => fields.filter((other) => other.form === form).length;
  const heads = [...new Map(fields.map((field) => [field.form, field])).values()];
  const isShowing = ({ form }: Field): number => Number(fields.some((field) => field.form === form && field.inView));
  const likeliest = heads.sort(
    (a, b) =>
      Number(formSize(b) > 1) - Number(formSize(a) > 1) || isShowing(b) - isShowing(a) || formSize(b) - formSize(a),
  )[0];
  const anchor =
    fields.find(({ id }) => id === memory?.recent.at(-1)) ?? fields.find(({ focused }) => focused) ?? likeliest;
  return fields.filter(({ form }) => form === anchor?.form);
}

/** What must still be filled in, secret fields too. */
export function missingNames(fields: Field[], call: Call): string[] {
  const found = fields[0] && formInHand({ ...call, memory: { recent: [fields[0].id] } });
  const reported = found
    ? problemsOf(found.form)
        .filter((problem) => problem.missing)
        .map(({ name }) => name || call.words.someField)
    : [];
  return [
    ...new Set([
      ...fields.filter((field) => field.required && isEmpty(field) && !field.secret).map(({ name }) => name),
      ...reported,
    ]),
  ];
}

export function sayBack(fields: Field[], { words, locale: { prompts }, view: { lang } }: Call): string {
  const filled = fields.filter((field) => !isEmpty(field));
  return (
    filled.map((field) => words.problem(field.name, displayValue(field, field.value, { prompts, lang }))).join(' ') ||
    words.nothingFilled
  );
}

export function sayOptions({ options = [] }: Field, { words, view }: Call): string {
  const texts = options.filter(({ value }) => value !== '').map(({ text }) => text);
  const more = texts.length - MOST_OPTIONS_SAID;
  return words.optionsAre(
    listOf(more > 1 ? [...texts.slice(0, MOST_OPTIONS_SAID), words.andMore(more)] : texts, view.lang, 'disjunction'),
  );
}

function reviewing(say: (fields: Field[], call: Call) => string): Action {
  return (_, call) => {
    const fields = fieldsInHand(call);
    return fields.length ? { run: () => done(say(fields, call)) } : refused('no-form', call.words.noForm);
  };
}

export const readBack = reviewing(sayBack);

export const missing = reviewing((fields, call) => {
  const { words, view } = call;
  const required = missingNames(fields, call);
  const wrong = fields.flatMap(({ name, invalid }) =>
    invalid && !required.includes(name) ? [words.problem(name, invalid)] : [],
  );
  if (required.length || wrong.length)
    return [...(required.length ? [words.missing(listOf(required, view.lang))] : []), ...wrong].join(' ');
  const empty = fields
    .filter((field) => isEmpty(field) && field.value !== false && !field.secret)
    .map(({ name }) => name);
  if (!empty.length) return words.nothingMissing;
  // Where a page marks nothing as required, there is no telling what it can do without.
  return (fields.some((field) => field.required) ? words.onlyOptional : words.missing)(listOf(empty, view.lang));
});

export const listOptions: Action = (_, call) => {
  const { page, scope, memory, words, view } = call;
  const question = memory?.question;
  const field = page
    .describe(scope)
    .fields.find(({ id, focused }) => (question?.fieldId ? id === question.fieldId : focused));
  const suggestions =
    field?.options?.filter(({ value }) => value !== '').map(({ text }) => text) ??
    question?.suggestions.filter((text) => text !== words.skip) ??
    [];
  if (!suggestions.length) return refused('no-options', words.noOptions);
  const reply = field?.options
    ? sayOptions(field, call)
    : words.optionsAre(listOf(suggestions, view.lang, 'disjunction'));
  return { run: () => ({ ...done(reply), suggestions, question: question && { ...question, prompt: '' } }) };
};

export const repeat: Action = (_, { memory, locale }) => ({
  run() {
    const question = memory?.question;
    return question?.prompt ? { ...done(''), question } : { ...done(memory?.reply ?? locale.prompts.done), question };
  },
});
