import type { Result } from '../../protocol/command.js';
import { isActivated, isBlockedPopUp } from '../links.js';
import { pause } from '../pause.js';
import { Scan } from '../scan.js';
import { matches } from '../tree.js';
import { enterField } from './focus-field.js';
import { findSubmitters } from './forms.js';
import { needsTap, pickerOf, watchDemands } from './gesture.js';
import { goesNowhere, linkAround, refuseLink } from './link.js';
import { formOf, submitterOf } from './owner.js';
import { press } from './pointer.js';
import { send, stale, type SubmitResult } from './submit.js';
import { refresh, type Clickable, type Target } from './targets.js';

/** Clicks a target, if it is still what it was when it was listed. It does not ask: see `Target.risk`. */
export async function click(target: Target): Promise<SubmitResult> {
  const now = refresh(target);
  if (!now) return stale();
  const form = formToSend(now);
  const refusal = refuseLink(now);
  if (refusal) return refusal;
  if (form) return send(form, now);

  const result = operate(now);
  // Frameworks draw what the click changed in a microtask or a task.
  await pause(0);
  return result;
}

/** A button that only sounds like sending, beside the form's real one, is clicked like any other. */
function formToSend({ element, risk }: Clickable): Element | null | undefined {
  const submitter = submitterOf(element);
  if (submitter) return formOf(submitter);
  const maySend = risk === 'submit' || (risk === 'pay' && formOf(element));
  return maySend ? [...findSubmitters(new Scan())].find(([, button]) => button.element === element)?.[0] : undefined;
}

function operate(target: Clickable): Result {
  const { element, control } = target;
  const link = linkAround(element);
  const isButton = goesNowhere(target);
  const isBlocked = !!link && !isButton && isBlockedPopUp(link);
  const picker = control && !isActivated() && pickerOf(control);
  if (picker) {
    enterField(control, element);
    return needsTap(picker, control);
  }
  let isLeftToBrowser = false;
  const demand =
    watchDemands(element, () => (isLeftToBrowser = press(element, isButton || isBlocked))) ??
    (isBlocked && isLeftToBrowser ? 'open a new window' : undefined);
  if (demand) return needsTap(demand, element);
  if (control && matches(control, ':read-write:focus')) enterField(control, element);
  return { ok: true };
}
