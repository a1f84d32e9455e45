import { vocabularyOf } from '../../language/vocabulary.js';
import {
  focusField,
  focusStep,
  listHeadings,
  listTargets,
  scroll,
  scrollToHeading,
  click,
  type Direction,
} from '../../page/actions/index.js';
import { purposeNames } from '../../understand/form/names.js';
import { profileOf } from '../../understand/form/profile.js';
import { pageAction } from '../../understand/built-ins.js';
import { listOf } from '../../language/locale.js';
import type { Field } from '../../protocol/context.js';
import type { Plan } from '../plan.js';
import { bestNamed, needs, refused, type Action, type Call } from './action.js';
import { renumber } from './click.js';

const DIRECTIONS: string[] = ['up', 'down', 'left', 'right', 'top', 'bottom'] satisfies Direction[];
const MOST_CHOICES = 4;

export const scrollAction: Action = ({ direction = '', heading }, call) => {
  const [found] = heading === undefined ? [] : bestNamed([heading], listHeadings(), ({ name }) => [name], call);
  if (heading !== undefined && !found) return refused('unknown-target', call.words.nothingNamed(heading));
  if (!found && !DIRECTIONS.includes(direction)) return needs(`a heading, or a direction: ${DIRECTIONS.join(', ')}`);
  return {
    async run() {
      const result = found
        ? scrollToHeading(found.element)
        : await scroll({ direction: direction as Direction }, call.page.focused());
      renumber(call);
      return { result, reply: result.ok ? (found?.name ?? '') : undefined };
    },
  };
};

/** By label, with or without its group, or else by an everyday word for what the field is for. */
function fieldsNamed(name: string, fields: Field[], call: Call): Field[] {
  const labelled = bestNamed(
    [name],
    fields,
    (field) => [field.name, `${field.group ?? ''} ${field.name}`, ...(field.aliases ?? [])],
    call,
  );
  const vocabulary = vocabularyOf(call.locale.lexicon);
  const key = vocabulary.stemsOf(name).join('');
  return labelled.length
    ? labelled
    : fields.filter((field) => purposeNames(profileOf(field, vocabulary, call.view.lang).purpose, vocabulary).has(key));
}

function focusOn({ id, name }: Field): Plan {
  return {
    run() {
      const result = focusField(id);
      return { result, reply: result.ok ? `${name}.` : undefined };
    },
  };
}

function askWhichField(fields: Field[], { locale, view }: Call): Plan | undefined {
  const labels = [fields.map(({ name }) => name), fields.map(({ group = '' }) => group)].find(
    (names) => new Set(names.filter(Boolean)).size === fields.length,
  );
  if (!labels) return undefined;
  const choices = fields.map(({ id }, at) => ({ label: labels[at] ?? '', commands: [pageAction('focus', { id })] }));
  return {
    ask: { prompt: locale.prompts.which(listOf(labels, view.lang, 'disjunction')), suggestions: labels, choices },
  };
}

export const focus: Action = ({ id, name, step }, call) => {
  const { page, scope, words } = call;
  if (step === 1 || step === -1) {
    return {
      run() {
        const { name: reached, ...result } = focusStep(step, page.focused(), scope);
        return { result, reply: result.ok ? (reached ? `${reached}.` : '') : undefined };
      },
    };
  }
  if (id === undefined && name === undefined) return needs('an id, a name, or a step of 1 or -1');
  const { fields } = page.describe(scope);
  const named =
    name === undefined
      ? fields.filter((field) => field.id === id)
      : fieldsNamed(name, fields, call).slice(0, MOST_CHOICES);
  const [field] = named;
  if (field) return (named.length > 1 ? askWhichField(named, call) : undefined) ?? focusOn(field);
  // A secret field is not in the context, and a visitor must still be able to get there.
  const inputs = listTargets().filter(
    ({ element, risk }) => !risk && element.matches('input:not([type=button],[type=reset]),textarea'),
  );
  const [secret] = name === undefined ? [] : bestNamed([name], inputs, ({ names }) => names, call);
  return secret
    ? { run: async () => ({ result: await click(secret), reply: `${secret.name}.` }) }
    : refused('unknown-field', words.nothingNamed(name ?? id ?? ''));
};
