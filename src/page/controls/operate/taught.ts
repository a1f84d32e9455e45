import type { FieldValue } from '../../../protocol/command.js';
import type { Field } from '../../../protocol/context.js';
import { pick } from '../choices.js';
import { invalid, isEmpty, type Edit, type Refusal } from '../control.js';
import type { Taught } from '../custom.js';
import { isReformatting } from '../reformatting.js';
import { toText } from '../text-input.js';
import { until } from './gestures.js';

const LONGEST_WRITE_MS = 5000;
const REDRAW_MS = 300;
const FAILED: Refusal = { code: 'control-failed', reason: 'could not be changed' };

/** The value in the shape of what the control holds. */
function fit(control: Taught, value: FieldValue, held: Field['value']): { value: FieldValue } | Refusal {
  if (typeof held === 'boolean') {
    const word = isEmpty(value) ? 'false' : String(value).trim().toLowerCase();
    return /^(true|false)$/.test(word) ? { value: word === 'true' } : invalid('can only be ticked or cleared');
  }
  if (control.choices) {
    const choices = control.choices();
    const picked = choices ? pick(choices, value, Array.isArray(held)) : FAILED;
    return Array.isArray(picked) ? { value: Array.isArray(held) ? picked : (picked[0] ?? '') } : picked;
  }
  if (Array.isArray(held)) return { value: isEmpty(value) ? [] : [value].flat().map(String) };
  const text = toText(value);
  if (text === undefined) return invalid('needs text');
  if (!text || !/^(number|range)$/.test(control.type)) return { value: text };
  return text.trim() && Number.isFinite(Number(text)) ? { value: Number(text) } : invalid('needs a number');
}

/** Whether the site's function finished, in time and without throwing. */
async function tryWrite(control: Taught, value: FieldValue): Promise<boolean> {
  let outcome: boolean | undefined;
  new Promise((resolve) => resolve(control.write(value))).then(
    () => (outcome = true),
    () => (outcome = false),
  );
  await until(() => outcome !== undefined, LONGEST_WRITE_MS);
  return !!outcome;
}

const asSet = (value: unknown): string => JSON.stringify([value].flat().map(String).sort());

export function planTaught(control: Taught, given: FieldValue): Edit | Refusal {
  const before = control.read();
  if (before === undefined) return FAILED;
  const fitted = fit(control, given, before);
  if ('code' in fitted) return fitted;
  const { value } = fitted;
  const isKept = (): boolean => {
    const now = control.read();
    if (typeof now !== 'string' || control.choices) return now !== undefined && asSet(now) === asSet(value);
    return typeof value === 'number' && now && !Number.isNaN(Number(now))
      ? Number(now) === value
      : isReformatting(String(value), now, String(before));
  };
  const revert = async (): Promise<void> => {
    const old = fit({ ...control, choices: undefined }, before, before);
    if (asSet(control.read()) !== asSet(before)) await tryWrite(control, 'value' in old ? old.value : before);
  };
  return {
    async apply() {
      if (await tryWrite(control, value)) return undefined;
      await revert();
      return FAILED;
    },
    retry: async () => void (await until(isKept, REDRAW_MS)),
    isKept,
    revert,
  };
}
