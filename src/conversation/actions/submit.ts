import {
  findForms,
  focusField,
  problemsOf,
  submit,
  type FormProblem,
  type FoundForm,
} from '../../page/actions/index.js';
import { failure } from '../../protocol/command.js';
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

const heldBack = new WeakMap<Desk, { form: HTMLFormElement; submitter: HTMLElement | null }>();

/**
 * A button that looks harmless may send its form by script. Until the returned function is called, which tells whether
 * it happened, such a submit is stopped and kept for the next `page.submit`, which asks.
 */
export function holdSubmits(button: Element, { desk }: Call): () => boolean {
  const root = button.getRootNode();
  const hold = (event: Event): void => {
    // A form's own button that was judged harmless only closes a dialog.
    if ((event as SubmitEvent).submitter === button) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    heldBack.set(desk, { form: event.target as HTMLFormElement, submitter: (event as SubmitEvent).submitter });
  };
  heldBack.delete(desk);
  const outermost = root === button.ownerDocument ? (button.ownerDocument.defaultView ?? root) : root;
  outermost.addEventListener('submit', hold, true);
  return () => {
    outermost.removeEventListener('submit', hold, true);
    return heldBack.has(desk);
  };
}

export const submitAction: Action = (_, call) => {
  const { words, desk } = call;
  const held = heldBack.get(desk);
  heldBack.delete(desk);
  if (held) {
    const run = (): Done => {
      if (!held.form.isConnected) return refused('no-form', words.noForm);
      HTMLFormElement.prototype.requestSubmit.call(held.form, held.submitter);
      return done(words.submitted);
    };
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
