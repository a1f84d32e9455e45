import type { Change } from './change.js';
import { isEmpty } from './controls/control.js';
import { markOf, wasEditedSince, type Memory } from './memory.js';
import { Scan, type Sighting } from './scan.js';
import { documentOf, matches } from './tree.js';
import { isChoice, runJobs, type Job, type Trace, type Write } from './write.js';

/** A page may reset a field well after a choice, once the options that depend on it have loaded. */
function wasResetLate({ before }: Trace, now: Sighting, { endedAt }: Write): boolean {
  const { element } = now.control;
  // Only these are sure to tell us of the visitor's own edits.
  const isNative = matches(element, 'input:not([role]),select,textarea') && documentOf(element) === document;
  if (!isNative || wasEditedSince(now, endedAt)) return false;
  const hasLostOption = now.control.options?.().every(({ value }) => value !== before.value);
  return isEmpty(now.control.read()) || (typeof before.value === 'string' && !!hasLostOption);
}

function jobFor(id: string, { field, value, mark, restore, wasShut }: Memory): Job {
  return {
    id,
    value,
    field,
    // Restoring the rest may shut it again.
    isFirst: wasShut,
    plan(now) {
      const isHeld = (): boolean => markOf(now) === mark;
      if (isHeld()) return { apply() {}, isKept: isHeld, revert() {} };
      return (now.control.element === field.control.element && restore?.()) || now.control.plan(value);
    },
  };
}

/** Puts back what a write changed, directly or through the page's answer to it. */
export async function revertWrite(write: Write): ReturnType<Change['revert']> {
  const page = new Scan().fields();
  const shown = new Map(page.sightings.map((field) => [field.id, field]));
  const current = ({ field }: Trace): Sighting => shown.get(field.id) ?? field;
  const isChanged = ({ before, mark }: Trace): boolean => before.mark !== mark;
  const isIntact = (trace: Trace): boolean => markOf(current(trace)) === trace.mark;
  const undoesChoice = write.traces.some(
    (trace) => isChoice(trace.field) && isChanged(trace) && shown.has(trace.field.id) && isIntact(trace),
  );

  const restoring = new Map<Job, Trace>();
  let ok = true;
  for (const trace of write.traces) {
    const { before, field, wasTakenAway } = trace;
    const isThere = page.ids.has(field.id);
    let isDue = isChanged(trace) || wasTakenAway;
    if (isThere && !isIntact(trace)) {
      const isReset = undoesChoice && !isDue && wasResetLate(trace, current(trace), write);
      if (isDue && markOf(current(trace)) !== before.mark) ok = false;
      isDue = isReset;
    }
    // Only undoing a choice can bring a field back.
    if (isDue && (isThere || undoesChoice)) restoring.set(jobFor(isThere ? field.id : before.field.id, before), trace);
  }
  if (!restoring.size) return { ok: false };

  const redo = await runJobs([...restoring.keys()], page);
  for (const [{ error, field }, { before }] of restoring) {
    if (error?.code !== 'field-removed' && markOf(field!) !== before.mark) ok = false;
  }
  return { ok, ...(redo && { redo }) };
}
