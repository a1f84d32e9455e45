import { withoutPunctuation } from './hearing.mjs';

const plain = (text) => text.normalize().toLowerCase().split(/\s+/).filter(Boolean).join(' ');

function matches({ type, value }, accepted) {
  if (typeof accepted !== 'string') return value.replace(/\D/g, '') === accepted.digits;
  if (type === 'number' && value && accepted) return Number(value) === Number(accepted);
  return plain(value) === plain(accepted) || plain(value) === plain(withoutPunctuation(accepted));
}

function scoreForm({ expect }, { fields, unasked }) {
  const score = { expected: expect.length, right: 0, done: unasked.length, wrong: unasked.length, faults: [] };
  for (const [index, { selector, accepted }] of expect.entries()) {
    const field = fields[index];
    if (field.changed) score.done++;
    if (accepted.some((value) => matches(field, value))) score.right++;
    else {
      if (field.changed) score.wrong++;
      score.faults.push(`${selector} holds ${JSON.stringify(field.value)}; expected ${JSON.stringify(accepted[0])}`);
    }
  }
  score.faults.push(...unasked.map((act) => `${act}, unasked`));
  return score;
}

function scoreCommand({ command }, { ran }) {
  const exact = command ? ran.length === 1 && ran[0] === command : !ran.length;
  const right = Number(exact && Boolean(command));
  const faults = exact ? [] : [`ran ${ran.join(' and ') || 'no command'}; expected ${command ?? 'none'}`];
  return { expected: command ? 1 : 0, right, done: ran.length, wrong: ran.length - right, faults };
}

/** How many things were `expected` and are `right`, how many were `done` and are `wrong`, and the `faults` in words. */
export function scoreCase(testCase, outcome) {
  if (!outcome.error) return (testCase.commands ? scoreCommand : scoreForm)(testCase, outcome);
  const expected = testCase.expect?.length ?? Number(Boolean(testCase.command));
  return { expected, right: 0, done: 0, wrong: 0, faults: [`could not be played: ${outcome.error}`] };
}

export function summarize(scores) {
  const sum = (key) => scores.reduce((total, score) => total + score[key], 0);
  const share = (part, whole) => (whole ? `${((part / whole) * 100).toFixed(1)}%` : '-');
  const right = share(sum('right'), sum('expected'));
  const wrong = share(sum('wrong'), sum('done'));
  const exact = share(scores.filter(({ faults }) => !faults.length).length, scores.length);
  return `${scores.length} ${scores.length === 1 ? 'case' : 'cases'}: right ${right}, wrong ${wrong}, exact ${exact}`;
}
