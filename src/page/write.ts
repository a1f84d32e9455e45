import type { FieldEntry, FieldResult, Problem } from '../protocol/command.js';
import { findFace, isLocked } from './access.js';
import type { Change } from './change.js';
import type { Edit, Refusal } from './controls/control.js';
import { reasonOf, type Hindrance } from './controls/hindrance.js';
import { highlight } from './highlight.js';
import { wasIssued } from './ids.js';
import { markOf, noteEdits, remember, type Memory } from './memory.js';
import { pause, SETTLE_MS } from './pause.js';
import { isPrivate } from './privacy.js';
import { Scan, type Fields, type Sighting } from './scan.js';
import { isPlainlySecret } from './secrets.js';
import { Sight } from './sight.js';
import { attribute } from './tree.js';

/** How long a choice may take to bring the options or the fields that depend on it. */
const DEPENDENT_WAIT_MS = 1000;
const COUNTRY = /countr|pa[ií]s|pays|\bland\b|देश/i;

export interface Job extends FieldEntry {
  field?: Sighting;
  /** In place of the control's own plan for the value. */
  plan?(field: Sighting): Edit | Refusal;
  isFirst?: boolean;
  /** The widget had to be worked to learn that the value does not fit. */
  isSlow?: boolean;
  /** What the field held just before its first edit. */
  before?: Memory;
  edit?: Edit;
  /** An edit that the page undid, and that is being made again. It knows the field's first value. */
  undone?: Edit;
  error?: Problem;
}

/** One field, before a write and after it. */
export interface Trace {
  before: Memory;
  /** Another than before, where the page built it anew. */
  field: Sighting;
  mark: string;
  wasTakenAway: boolean;
}

export interface Write {
  traces: Trace[];
  endedAt: number;
}

export const isChoice = (field?: Sighting): boolean =>
  /^(select|radio|checkbox|combobox)/.test(field?.control.type ?? '');
/** Its value must not be read back either. */
const isOffLimits = (job: Job): boolean => /^field-(removed|hidden|private|secret)/.test(job.error?.code ?? '');
const mayYetFit = ({ edit, error }: Job): boolean =>
  !edit && (!error || /^field-(removed|hidden|disabled)|-option$/.test(error.code));

function fail(job: Job, { code, reason, examples }: Refusal): void {
  const name = job.field && code !== 'field-private' ? job.field.name : 'That field';
  const offer = examples?.length && !job.field?.isSecret ? ` Its options include: ${examples.join('; ')}.` : '';
  job.error = { code, message: `${name} ${reason}.${offer}` };
}

function block(job: Job, obstacle: Hindrance): void {
  fail(job, { code: `field-${obstacle}`, reason: reasonOf(obstacle, 'filled') });
}

/** What an earlier edit of this command may have done to a field since the scan. Far cheaper than another scan. */
function newObstacle({ control, kind, face, isSecret }: Sighting): Hindrance | undefined {
  const { element, members } = control;
  if (!members.some((member) => member.isConnected)) return 'removed';
  if (isPrivate(element) || kind.holdsPrivate?.(element)) return 'private';
  if (!isSecret && isPlainlySecret(element)) return 'secret';
  if (members.every((member) => isLocked(member, kind))) return 'disabled';
  const sight = new Sight();
  return members.some((member) => findFace(member, kind, sight, [face])) ? undefined : 'hidden';
}

/** Countries, then other choices down the page, then text: each may reset what comes after it. */
function inDependencyOrder(jobs: Job[], fields: Sighting[]): Job[] {
  const ranks = new Map(
    fields.map((field, index) => {
      const hints = ['name', 'autocomplete'].map((key) => attribute(field.control.element, key));
      return [
        field.id,
        COUNTRY.test(`${field.name} ${hints.join(' ')}`) ? -1 : isChoice(field) ? index : fields.length,
      ];
    }),
  );
  const rank = ({ id, isFirst }: Job): number => (isFirst ? -2 : (ranks.get(id) ?? fields.length));
  return [...jobs].sort((a, b) => rank(a) - rank(b));
}

async function attempt(job: Job, field: Sighting): Promise<void> {
  job.field = field;
  const obstacle = field.obstacle ?? newObstacle(field);
  if (obstacle) return block(job, obstacle);
  const plan = job.plan?.(field) ?? field.control.plan(job.value);
  if ('code' in plan) return fail(job, plan);
  job.before ??= remember(field, true);
  const refusal = await plan.apply();
  job.isSlow = !!refusal;
  if (refusal) return fail(job, refusal);
  job.edit = plan;
  job.error = undefined;
}

async function attemptAll(jobs: Job[], page: Fields, oldIds: Set<string>): Promise<void> {
  const byId = new Map(page.sightings.map((field) => [field.id, field]));
  // A page may answer one of our edits by building a field anew, as when a country's list replaces "State".
  const successor = (old?: Sighting): Sighting | undefined => {
    if (!old) return undefined;
    const key = attribute(old.control.element, 'name');
    const heirs = page.sightings.filter(
      ({ id, name, control }) =>
        !oldIds.has(id) && (name === old.name || (!!key && attribute(control.element, 'name') === key)),
    );
    return heirs.length === 1 ? heirs[0] : undefined;
  };
  for (const job of jobs) {
    const field = byId.get(job.id) ?? successor(job.field);
    if (field) await attempt(job, field);
    else if (page.ids.has(job.id)) block(job, 'hidden');
    else if (wasIssued(job.id)) block(job, 'removed');
    else job.error = { code: 'unknown-field', message: 'There is no such field on this page.' };
  }
}

/** Of several edits to one field, only the last can be kept. */
function lastEdits(jobs: Job[]): Job[] {
  const last = new Map(jobs.filter(({ edit, undone }) => edit ?? undone).map((job) => [job.id, job]));
  return [...last.values()].filter(({ edit }) => edit);
}

/** Fails and reverts each edit that the page did not keep. */
async function verify(jobs: Job[]): Promise<void> {
  for (const job of lastEdits(jobs)) {
    if (!job.edit!.isKept()) await job.edit!.retry?.();
    if (job.edit!.isKept()) continue;
    fail(job, { code: 'value-rejected', reason: 'did not accept that value' });
    await (job.undone ?? job.edit!).revert();
  }
}

function resultOf(job: Job): FieldResult {
  const { id, field, error } = job;
  const element = field?.control.element;
  const isReadable =
    element && !field.isSecret && !isOffLimits(job) && !isPlainlySecret(element) && !isPrivate(element);
  return { id, ok: !error, value: isReadable ? field.control.read() : '', ...(error && { error }) };
}

async function carryOut(jobs: Job[], first: Fields): Promise<void> {
  const ordered = inDependencyOrder(jobs, first.sightings);
  await attemptAll(ordered, first, first.ids);

  const deadline = performance.now() + DEPENDENT_WAIT_MS;
  const choices = jobs.filter(({ field }) => isChoice(field));
  const followsChoice = (job: Job): boolean => choices.some((choice) => choice !== job && choice.edit);
  for (let wait = SETTLE_MS; jobs.some(({ edit }) => edit);) {
    await pause(wait);
    // The page's late answer to a choice may have reset what was written after it.
    for (const job of lastEdits(ordered)) {
      if (!job.undone && !job.edit!.isKept() && followsChoice(job)) [job.undone, job.edit] = [job.edit, undefined];
    }
    const waiting = ordered.filter(
      (job) => mayYetFit(job) && (job.field ?? first.ids.has(job.id)) && (!job.isSlow || followsChoice(job)),
    );
    if (!waiting.length) break;
    await attemptAll(waiting, new Scan().fields(), first.ids);
    const hasProgressed = waiting.some(({ edit }) => edit);
    if (!hasProgressed && (performance.now() > deadline || !waiting.some(followsChoice))) break;
    wait = hasProgressed ? SETTLE_MS : Math.min(2 * wait, DEPENDENT_WAIT_MS / 8);
  }

  await verify(ordered);
  const written = jobs.flatMap(({ field, error }) => (field && !error ? [field] : []));
  highlight(
    written.map(
      ({ face, control }) =>
        (face === control.element && control.members.find((member) => member.matches(':checked'))) || face,
    ),
  );
}

/** Does the jobs, and gives the way back if anything changed. The page may reset any field in answer, so all are remembered. */
export async function runJobs(jobs: Job[], first: Fields): Promise<Change | undefined> {
  noteEdits();
  const open = first.sightings.filter(({ obstacle }) => !obstacle || obstacle === 'disabled');
  const memories = new Map(open.map((field) => [field.id, remember(field)]));
  await carryOut(jobs, first);

  const written = new Map<string, Sighting>();
  for (const { id, before, field } of jobs) {
    if (!before) continue;
    written.set(id, field!);
    if (!memories.has(id)) memories.set(id, before);
  }
  const traces = [...memories].map(([id, before]): Trace => {
    const field = written.get(id) ?? before.field;
    return { before, field, mark: markOf(field), wasTakenAway: !before.field.control.element.isConnected };
  });
  if (!written.size || traces.every(({ before, mark }) => before.mark === mark)) return undefined;
  const write = { traces, endedAt: performance.now() };
  return { revert: async () => (await import('./undo.js')).revertWrite(write) };
}

/** One result for each entry, in the order given. */
export async function writeUndoably(
  entries: FieldEntry[],
  first = new Scan().fields(),
): Promise<{ results: FieldResult[]; undo?: Change }> {
  const byId = new Map(first.sightings.map((field) => [field.id, field]));
  const jobs: Job[] = entries.map(({ id, value }) => ({ id, value, field: byId.get(id) }));
  const undo = await runJobs(jobs, first);
  return { results: jobs.map(resultOf), ...(undo && { undo }) };
}
