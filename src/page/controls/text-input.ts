import type { FieldValue } from '../../protocol/command.js';
import type { FieldConstraints } from '../../protocol/context.js';
import { pause } from '../pause.js';
import { attribute, matches, native, parentOf } from '../tree.js';
import { ariaLimits } from './aria-range.js';
import { invalid, isEmpty, type ControlKind, type Edit, type Refusal } from './control.js';
import { fire, fireChange, setProperty, visit } from './events.js';
import { lazyEdit, loadOperations } from './lazy-edit.js';
import { isReformatting } from './reformatting.js';

const NOT_TYPED = /^(hidden|submit|reset|button|image|checkbox|radio|file)$/;
const FREE_TEXT = /^(text|search|tel|url|email|password|textarea)$/;
const PICKER = '[aria-haspopup=dialog],[aria-haspopup=grid],[class*=pickr i],[class*=picker i],[class*=calendar i]';
const LONGEST_MASK = 60;
const EXPECTED: Record<string, string> = {
  email: 'an e-mail address',
  url: 'a full web address',
  number: 'a number',
  range: 'a number',
  date: 'a date',
  time: 'a time',
  'datetime-local': 'a date and a time',
  month: 'a month and a year',
  week: 'a week and a year',
  color: 'a colour such as #336699',
};

/** The text that a value stands for, if it can stand for one. */
export function toText(value: FieldValue): string | undefined {
  return typeof value === 'boolean' || (Array.isArray(value) && value.length > 1) ? undefined : String(value);
}

/** Lets the browser judge the text in a copy of the input, which the page never sees. */
function check(input: HTMLInputElement, text: string): Refusal | undefined {
  const { type, maxLength, minLength } = input;
  const mismatch = invalid(`needs ${EXPECTED[type]}`);
  const { min, max } = ariaLimits(input) ?? {};
  if (text && +text < Number(min)) return invalid(`must be at least ${min}`);
  if (text && +text > Number(max)) return invalid(`must be at most ${max}`);
  if (type === 'color') return /^#[\da-f]{6}$/i.test(text) ? undefined : mismatch;
  if (!text) return type === 'range' ? mismatch : undefined;
  if (FREE_TEXT.test(type) && maxLength >= 0 && text.length > maxLength)
    return invalid(`takes at most ${maxLength} characters`);
  // Prose may reach its least length a sentence at a time.
  if (type === 'textarea') return undefined;
  if (FREE_TEXT.test(type) && text.length < minLength) return invalid(`needs at least ${minLength} characters`);

  const copy = native(document, 'createElement').call(document, 'input') as HTMLInputElement;
  // A slider would clamp the number in silence.
  Object.assign(copy, type === 'range' ? { type: 'number', min: '0', max: '100' } : { type });
  for (const name of ['min', 'max', 'step', 'pattern', 'multiple', 'value']) {
    const setting = input.getAttribute(name);
    if (setting !== null) copy.setAttribute(name, setting);
  }
  copy.value = text;
  const { validity } = copy;
  if (validity.typeMismatch || (!copy.value && type in EXPECTED)) return mismatch;
  if (validity.patternMismatch) return invalid('needs a different format');
  if (validity.rangeUnderflow) return invalid(`must be at least ${copy.min}`);
  if (validity.rangeOverflow) return invalid(`must be at most ${copy.max}`);
  return validity.stepMismatch
    ? invalid(`goes in steps of ${copy.step || (type.includes('time') ? 'a minute' : 1)}`)
    : undefined;
}

export function constraintsOf(input: HTMLInputElement): FieldConstraints | undefined {
  let constraints = ariaLimits(input);
  for (const key of ['min', 'max', 'step', 'pattern', 'minLength', 'maxLength'] as const) {
    const setting = input[key];
    if (setting !== undefined && setting !== '' && setting !== -1) constraints = { ...constraints, [key]: setting };
  }
  return constraints;
}

function enter(input: HTMLInputElement, text: string): Promise<void> {
  const edit = text ? { inputType: 'insertText', data: text } : { inputType: 'deleteContentBackward' };
  return visit(input, () => {
    fire(input, 'beforeinput', edit);
    setProperty(input, 'value', text);
    fireChange(input, edit);
  });
}

function edit(input: HTMLInputElement, text: string): Edit {
  const before = input.value;
  const type = async (keys: string): Promise<void> => {
    const mayBeMasked = /^(text|tel|search)$/.test(input.type) && !input.readOnly && /\d/.test(keys + input.value);
    if (mayBeMasked && keys.length <= LONGEST_MASK) await (await loadOperations()).typeKeys(input, keys);
  };
  return {
    async apply() {
      await enter(input, text);
      // A mask may take that for one press of Backspace.
      if (!text && /\d/.test(input.value)) await type('');
    },
    retry: () => type(text),
    isKept: () =>
      isReformatting(text, input.value, before) ||
      // The browser drops empty seconds.
      (input.type === 'datetime-local' && +new Date(text) === +new Date(input.value)),
    async revert() {
      if (input.value === before) return;
      await enter(input, before);
      await pause();
      if (input.value !== before) await type(before);
    },
  };
}

/** Bare digits may meet a pattern once the page's mask has put its marks between them. */
function editThroughMask(input: HTMLInputElement, text: string, refusal: Refusal): Edit | Refusal {
  const hasMarks = /[ (/.-]/.test(input.pattern?.replace(/\w-\w/g, '') ?? '') || /\w[ )/.-]+\w/.test(input.placeholder);
  if (!/^\d{4,}$/.test(text) || !/^(text|tel)$/.test(input.type) || !hasMarks || text.length > input.maxLength >>> 0)
    return refusal;
  const masked = edit(input, text);
  return {
    ...masked,
    async apply() {
      await masked.apply();
      await pause();
      if (!check(input, input.value)) return undefined;
      await masked.revert();
      return refusal;
    },
  };
}

/** A picker may hide the site's own input, and show another in its place. */
function isPicker(input: HTMLInputElement): boolean {
  const previous = input.previousElementSibling;
  return input.readOnly && (matches(input, PICKER) || (!!previous && matches(previous, `[type=hidden]:is(${PICKER})`)));
}

/** A date picker is a date field, whatever format it shows. */
function typeOf(input: HTMLInputElement): string {
  if (input.type !== 'text') return input.type;
  if (attribute(input, 'role') === 'spinbutton') return 'number';
  const isDate =
    isPicker(input) && !/time|colou?r/i.test(input.className + input.name + input.id) && !/:\d\d|^#/.test(input.value);
  const isOtherFormat = /\b(mm|hh)\b/i.test(input.placeholder.replace(/^(?!.*:).*\bdd\b.*/i, ''));
  return isDate && !isOtherFormat ? 'date' : 'text';
}

/** Textareas, and every input whose value is a string. */
export const textInput: ControlKind = {
  matches: (element, tag) =>
    tag === 'textarea' || (tag === 'input' && !NOT_TYPED.test((element as HTMLInputElement).type)),

  // With no width or height, an input still has its padding and border. A slider's track may be a hairline.
  minimumSize: (element) => ((element as HTMLInputElement).type === 'range' ? 2 : 10),

  // A date picker makes its input read-only, and some sites do until focus, to stop autofill.
  isReadOnly: (element) =>
    matches(element, '[readonly]:not([onfocus*=readonly i]),[aria-readonly=true]') &&
    !isPicker(element as HTMLInputElement),

  // A drawn slider hides its native input in its thumb.
  standIn(element, sight) {
    const thumb = (element as HTMLInputElement).type === 'range' && sight.isRendered(element) && parentOf(element);
    return thumb && !matches(thumb, 'form,body') && sight.isVisible(thumb) ? thumb : undefined;
  },

  create({ members }) {
    const input = members[0] as HTMLInputElement;
    const write = (text: string): Edit =>
      isPicker(input)
        ? lazyEdit(({ planDate }) => planDate(input, text, (typed) => edit(input, typed)))
        : edit(input, text);
    return {
      element: input,
      members,
      type: typeOf(input),
      placeholder: input.getAttribute('placeholder'),
      read: () => input.value,
      constraints: () => constraintsOf(input),
      // What it held need not be valid.
      remember() {
        const text = input.value;
        return () => write(text);
      },
      plan(value) {
        const given = input.multiple && Array.isArray(value) ? value.join() : toText(value);
        if (given === undefined) return invalid(`needs ${EXPECTED[input.type] ?? 'text'}`);
        const text = isEmpty(value) ? '' : given.replace(/\r\n?|\n/g, input.type === 'textarea' ? '\n' : ' ');
        const refusal = check(input, text);
        return refusal ? editThroughMask(input, text, refusal) : write(text);
      },
    };
  },
};
