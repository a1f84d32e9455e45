import {
  findForms,
  focusField,
  holdSubmits,
  problemsOf,
  submit,
  type FormProblem,
  type FoundForm,
  type HeldSubmit,
} from '../../page/actions/index.js';
import { failure } from '../../protocol/command.js';
import { pageAction } from '../../understand/built-ins.js';
import type { Desk, Done } from '../plan.js';
import { done, refused, type Action, type Call } from './action.js';

const MOST_PROBLEMS_SAID = 3;

/** The form that the visitor is working on: that of the last field written, else the one with focus or in view. */
export function formInHand({ page, scope, memory }: Call): FoundForm | undefined {
  const recent = memory?.recent.at(-1);
  return findForms((recent && page.elementOf(recent)) || page.focused(), scope)[0];
}

/** Says what is wrong, and takes what is said next for the first of those fields. */
export function reportProblems(problems: FormProblem[], { words }: Call): Done {
  const said = problems
    .slice(0, MOST_PROBLEMS_SAID)
    .map(({ name, message }) => words.problem(name || words.someField, message));
  const more = problems.length - said.length;
  const fieldId = problems[0]?.id;
  return {
    result: failure('form-invalid', [...said, ...(more ? [words.moreProblems(more)] : [])].join(' ')),
    question: fieldId ? { prompt: '', suggestions: [], fieldId } : undefined,
  };
}

/** There is no point in asking for a "yes" to a form that the browser will not send. The page's own errors may be old. */
export function checkBeforeSubmit(button: Element, call: Call): Done | undefined {
  const form =
    call.origin === 'site' || button.hasAttribute('formnovalidate') ? undefined : (button as HTMLButtonElement).form;
  const problems = form
    ? problemsOf(form).filter(({ element }) => element.matches(':invalid') && !form.noValidate)
    : [];
  const [first] = problems;
  if (!first) return undefined;
  if (!first.id || !focusField(first.id).ok) (first.element as HTMLElement).focus();
  return reportProblems(problems, call);
}

const heldBack = new WeakMap<Desk, HeldSubmit>();

/** If a form is sent by script during `press`, that is stopped and kept for a `page.submit`, which asks. */
export async function withSubmitsHeld(
  button: Element,
  { desk }: Call,
  press: () => Done | Promise<Done>,
): Promise<Done> {
  const release = holdSubmits(button);
  let held: HeldSubmit | undefined;
  let pressed: Done;
  try {
    pressed = await press();
  } finally {
    held = release();
  }
  if (!held) return pressed;
  heldBack.set(desk, held);
  return { result: pressed.result, reply: '', next: [pageAction('submit')] };
}

export const submitAction: Action = (_, call) => {
  const { words, desk } = call;
  const held = heldBack.get(desk);
  heldBack.delete(desk);
  if (held) {
    const run = (): Done => (held() ? done(words.submitted) : refused('no-form', words.noForm));
    return { confirm: words.confirmSubmit(''), run };
  }
  const found = formInHand(call);
  if (!found) return refused('no-form', words.noForm);
  const { form, submitter } = found;
  return (
    (submitter && checkBeforeSubmit(submitter.element, call)) ?? {
      confirm: words.confirmSubmit(submitter?.name ?? ''),
      async run() {
        const { problems, ...result } = await submit(form, submitter);
        return problems?.length
          ? reportProblems(problems, call)
          : { result, reply: result.ok ? words.submitted : undefined };
      },
    }
  );
};
