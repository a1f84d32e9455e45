import { settingNow } from '../../language/locale.js';
import { tokenize } from '../../language/tokenize.js';
import {
  click,
  findPager,
  hideNumbers,
  isSameTarget,
  leadsAway,
  listTargets,
  numbered,
  riskOf,
  showNumbers,
  type Target,
} from '../../page/actions/index.js';
import type { Change } from '../../page/change.js';
import { pause } from '../../page/pause.js';
import type { FieldEntry } from '../../protocol/command.js';
import type { Field } from '../../protocol/context.js';
import { pageAction } from '../../understand/built-ins.js';
import type { Done, Plan, Ready } from '../plan.js';
import { bestNamed, done, needs, refused, type Action, type Call } from './action.js';
import { checkBeforeSubmit, reportProblems, withSubmitsHeld } from './submit.js';

const MOST_CHOICES = 99;

function label(targets: Target[] | undefined, { desk }: Call): number {
  const count = showNumbers(targets);
  desk.numbers = { hide: hideNumbers, all: !targets };
  return count;
}

function askWhich(targets: Target[], call: Call): Plan {
  const inView = targets.filter((target) => target.inView);
  const offered = (inView.length > 1 ? inView : targets).slice(0, MOST_CHOICES);
  if (call.origin !== 'site') label(offered, call);
  const choices = offered.map((_, at) => ({
    label: String(at + 1),
    commands: [pageAction('click', { number: at + 1 })],
  }));
  return {
    ask: {
      prompt: call.words.whichNumber(offered.length),
      suggestions: choices.map((choice) => choice.label),
      choices,
    },
  };
}

/** A click may tick a box or clear a form. The way back is to write what the fields held, unless they have changed again. */
function changeBetween(before: Field[], after: Field[], { page }: Call): Change | undefined {
  const key = ({ id, value }: FieldEntry): string => JSON.stringify([id, value]);
  const now = new Map(after.map((field) => [field.id, key(field)]));
  const old = before.filter((field) => now.has(field.id) && now.get(field.id) !== key(field));
  if (!old.length) return undefined;
  return {
    async revert() {
      const current = new Set(page.describe().fields.map(key));
      const untouched = old.filter(({ id }) => current.has(now.get(id) ?? '')).map(({ id, value }) => ({ id, value }));
      const { results, undo } = await page.write(untouched);
      return { ok: results.filter(({ ok }) => ok).length === old.length, redo: undo };
    },
  };
}

async function clickAndLook(target: Target, call: Call): Promise<Done> {
  const { page, words } = call;
  const before = page.describe().fields;
  const { problems, ...result } = await click(target);
  await pause();
  if (problems?.length) return reportProblems(problems, call);
  if (!result.ok) return { result };
  const change = target.risk === 'submit' ? undefined : changeBetween(before, page.describe().fields, call);
  return { result, reply: words.clicked(target.name), change };
}

function press(target: Target, call: Call): Promise<Done> {
  const work = (): Promise<Done> => clickAndLook(target, call);
  return target.risk || call.origin === 'site' ? work() : withSubmitsHeld(target.element, call, work);
}

function planClick(target: Target, call: Call): Plan {
  const { words } = call;
  const { risk, name, element } = target;
  const confirm = risk && (risk === 'submit' ? words.confirmSubmit(name) : words.confirmClick(name));
  return (
    (risk === 'submit' ? checkBeforeSubmit(element, call) : undefined) ?? { confirm, run: () => press(target, call) }
  );
}

/** "Seven" for a link that reads "7". */
function inFigures(name: string, { locale, view }: Call): string[] {
  const utterance = tokenize(name);
  const number = locale.readers
    .number(utterance, 0, settingNow(view.lang))
    .find(({ end }) => end === utterance.tokens.length);
  return number ? [String(number.value.amount)] : [];
}

export const clickAction: Action = ({ name, number }, call) => {
  const { words, scope } = call;
  if (number !== undefined) {
    const target = numbered(number);
    return target ? planClick(target, call) : refused('unknown-target', words.noSuchNumber(number));
  }
  if (name === undefined) return needs('a name or a number');
  const reachable = listTargets().filter(
    ({ element }) => !scope || scope.contains(element) || element.getRootNode() !== scope.getRootNode(),
  );
  const targets = bestNamed([name, ...inFigures(name, call)], reachable, ({ names }) => names, call);
  const [target] = targets;
  if (!target) return refused('unknown-target', words.nothingNamed(name));
  return targets.length > 1 ? askWhich(targets, call) : planClick(target, call);
};

export const numbers: Action = ({ show = true }, call) => ({
  run() {
    hideNumbers();
    call.desk.numbers = undefined;
    if (!show) return done('');
    return label(undefined, call)
      ? done(call.words.numbersShown)
      : refused('unknown-target', call.words.nothingToClick);
  },
});

/** Numbers follow the view. */
export function renumber(call: Call): void {
  if (call.desk.numbers?.all) label(undefined, call);
}

export const turnPage: Action = ({ step, orHistory }, call) => {
  if (step === 'back') {
    // In a wizard, history would leave the page and lose what has been filled in.
    const button = findPager(-1);
    const inForm = button?.element.matches('form button:not([type=submit]),form input');
    return button && inForm
      ? { instead: pageAction('click', { name: button.name }), plan: planClick(button, call) }
      : { instead: { classification: 'navigation', action: 'page_previous' } };
  }
  if (step !== 1 && step !== -1) return needs('a step of 1 or -1');
  const pager = findPager(step);
  if (pager) return { instead: pageAction('click', { name: pager.name }), plan: planClick(pager, call) };
  if (orHistory) return { instead: { classification: 'navigation', action: step > 0 ? 'page_next' : 'page_previous' } };
  return { instead: pageAction('focus', { step }) };
};

/** A link that is followed by its name needs the same care as one that is clicked. */
export function checkLink(link: Element, name: string, run: Ready['run'], call: Call): Plan {
  const links = listTargets().filter(({ element }) => element.matches('a[href],area[href]'));
  const namesakes = links.filter((target) => target.name.toLowerCase() === name.toLowerCase());
  if (namesakes.length > 1) return askWhich(namesakes, call);
  if (!riskOf(link)) return { run: leadsAway(link) ? run : () => withSubmitsHeld(link, call, run) };
  const target = links.find(({ element }) => element === link);
  return {
    confirm: call.words.confirmClick(target?.name ?? name),
    run: () => (!target || isSameTarget(target) ? run() : press(target, call)),
  };
}
