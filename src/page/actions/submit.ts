import { failure, type Result } from '../../protocol/command.js';
import { isBlockedPopUp } from '../links.js';
import { pause } from '../pause.js';
import { attribute, matches, native, rootOf } from '../tree.js';
import { enterField } from './focus-field.js';
import { belongsTo, findForms, isFilled } from './forms.js';
import { needsTap, watchDemands } from './gesture.js';
import { refuseLink } from './link.js';
import { isForm, isNativeSubmitter, submitterOf } from './owner.js';
import { press } from './pointer.js';
import { examineForm, filledFields, type Finding, type FormProblem } from './problems.js';
import { refresh, type Target } from './targets.js';
import { saysPay, saysSend } from './words.js';

export type SubmitResult = Result & { problems?: FormProblem[] };

/** When to look for errors that the page's script shows, in milliseconds after the last look. */
const PAUSES = [0, 300];

export const stale = (): Result => failure('stale-target', 'That is no longer on the page as it was.');

function refuse(findings: Finding[], verdict = 'The form was not sent.'): SubmitResult {
  const [first] = findings;
  if (first) enterField(first.field.control.element, first.field.face);
  const { name, message } = first?.problem ?? { message: 'A field that does not show is not valid.' };
  return {
    ...failure('form-invalid', `${verdict} ${name ? `${name}: ` : ''}${message}`),
    problems: findings.map(({ problem }) => problem),
  };
}

/** Sends a form with the given button, or with its own. It does not ask. */
export async function submit(form: Element, submitter?: Target): Promise<SubmitResult> {
  const found = findForms().find((other) => other.form === form);
  const button = submitter ? refresh(submitter) : found?.submitter;
  if (!found || (submitter && !button)) return stale();
  return (button && refuseLink(button)) ?? send(form, button);
}

/** A form whose submit buttons are all disabled or hidden is not ready to be sent. */
function isHeldBack(form: Element): boolean {
  const buttons = (rootOf(form) as ParentNode).querySelectorAll('button,input[type=submit],input[type=image]');
  return [...buttons].some((button) => isNativeSubmitter(button) && belongsTo(button, form));
}

export async function send(form: Element, button?: Target): Promise<SubmitResult> {
  const submitter = button && submitterOf(button.element);
  const nativeButton = submitter && isNativeSubmitter(submitter) ? submitter : undefined;
  const blockers = (): Finding[] | undefined => {
    const findings = submitter && matches(submitter, '[formnovalidate]') ? [] : examineForm(form);
    return findings.some(({ by }) => by.has('markup')) ? findings : undefined;
  };
  // "Add a guest" may be a submit button only by default, with a handler that needs no valid form.
  const mayDoOtherwise = button && nativeButton && !button.names.some((name) => saysSend(name) || saysPay(name));
  const early = !mayDoOtherwise && blockers();
  if (early) return refuse(early);
  if (!button && (!isForm(form) || isHeldBack(form))) {
    const findings = examineForm(form);
    return findings.length
      ? refuse(findings)
      : failure('cannot-submit', 'The form has no button that can send it now.');
  }

  const seen: { submit?: Event; invalid?: Event; blockers?: Finding[]; isPopUp?: boolean; isOtherwise?: boolean } = {};
  const filled = filledFields(form);
  // A form that was sent is often reset, and thanks the visitor in the place where it shows errors.
  const wasReset = ({ field, problem: { element } }: Finding): boolean =>
    filled.includes(element) && !isFilled(field) && attribute(element, 'aria-invalid') !== 'true';
  const ending = new AbortController();
  const listen = (type: 'submit' | 'invalid'): void => {
    const note = (event: Event): void => void (belongsTo(event.target as Element, form) && (seen[type] = event));
    rootOf(form).addEventListener(type, note, { capture: true, signal: ending.signal });
  };
  listen('submit');
  listen('invalid');
  try {
    const demand = watchDemands(button?.element ?? form, () => {
      // The default action is withheld, so that a handler which submits by itself does not cause a second request.
      const isLeft = !button || press(button.element, !!nativeButton || matches(button.element, 'a[href]'));
      if (button && !nativeButton) return;
      seen.isOtherwise = !isLeft && !!mayDoOtherwise && !seen.submit;
      const canSubmit = !nativeButton || (isNativeSubmitter(nativeButton) && !nativeButton.disabled);
      if (!isLeft || seen.submit || seen.invalid || !canSubmit || !native(form, 'isConnected')) return;
      if ((seen.blockers = mayDoOtherwise ? blockers() : undefined)) return;
      seen.isPopUp = isBlockedPopUp(form, nativeButton && attribute(nativeButton, 'formtarget'));
      if (!seen.isPopUp) HTMLFormElement.prototype.requestSubmit.call(form, nativeButton);
    });
    if (seen.blockers) return refuse(seen.blockers);
    if (demand || seen.isPopUp) return needsTap(demand ?? 'open a new window', button?.element ?? form);
    if (seen.isOtherwise && !seen.invalid) return { ok: true };

    for (const wait of PAUSES) {
      // The browser is on its way to the next page.
      if (seen.submit && !seen.submit.defaultPrevented) return { ok: true };
      await pause(wait);
      const findings = examineForm(form);
      const objections = findings.filter((finding) => finding.by.has('script') && !wasReset(finding));
      if (seen.invalid && (!seen.submit || findings.length)) return refuse(findings);
      if (objections.length && wait === PAUSES.at(-1)) return refuse(objections, 'The page reports a problem.');
    }
    return { ok: true };
  } finally {
    ending.abort();
  }
}
