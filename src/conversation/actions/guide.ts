import type { Purpose } from '../../language/lexicon.js';
import { listOf } from '../../language/locale.js';
import { splitList, vocabularyOf } from '../../language/vocabulary.js';
import { findPager, focusField } from '../../page/actions/index.js';
import { pause } from '../../page/pause.js';
import type { Field } from '../../protocol/context.js';
import { pageAction } from '../../understand/built-ins.js';
import { isEmpty, type Slot } from '../../understand/form/slot.js';
import { slotsOf } from '../../understand/form/slots.js';
import type { Question } from '../../understand/request.js';
import { asCall, done, needs, refused, type Action, type Call } from './action.js';
import { fieldsInHand, missingNames, sayBack, sayOptions } from './review.js';

const ABOUT_THE_VISITOR: (Purpose | undefined)[] = [
  'fullName',
  'givenName',
  'middleName',
  'familyName',
  'email',
  'phone',
  'street',
  'city',
  'postcode',
  'birthDate',
  'age',
  'company',
  'jobTitle',
  'username',
];
const MOST_OPTIONS_ASKED = 5;
/** Long enough for a page to show its verdict on a field that was just left. */
const VALIDATION_MS = 60;

/** The guide's next question, or its last words. */
export type GuideStep = { question: Question } | { reply: string; suggestions: string[] };

/** Keeps a visitor who is typing into the widget there. */
function show(id: string): void {
  let typing = document.activeElement?.matches('voice-touchpoint,voice-form') ? document.activeElement : null;
  while (typing?.shadowRoot?.activeElement) typing = typing.shadowRoot.activeElement;
  focusField(id);
  if (typing?.matches('input,textarea')) (typing as HTMLElement).focus({ preventScroll: true });
}

/** Asks for the unfilled fields of one form, one after the other. */
export class Guide {
  readonly form: string | undefined;
  /** It has nothing to ask until the wizard's next step shows. */
  resting = false;
  #call: Call;
  /** Answered or skipped. An unticked box and a secret look empty for good. */
  readonly #settled = new Set<string>();
  /** The fields asked for so far, the current one last. */
  readonly #trail: string[] = [];
  /** To be asked for although it is filled. */
  #again?: string;

  constructor(form: string | undefined, call: Call) {
    this.form = form;
    this.#call = call;
  }

  skip(): void {
    const current = this.#trail.at(-1);
    for (const { id } of this.#slotOf(current, fieldsInHand(this.#call))?.fields ?? []) this.#settled.add(id);
    if (current) this.#settled.add(current);
    this.#again = undefined;
  }

  back(): void {
    if (this.#trail.length > 1) this.#settled.delete(this.#trail.pop() ?? '');
    this.#again = this.#trail.at(-1);
  }

  /** After an undo, what was answered may be empty again. */
  reopen(): void {
    this.#settled.delete(this.#trail.at(-2) ?? '');
  }

  /** `written` holds the ids of the fields that this turn filled. Between the steps of a wizard there may be nothing to say. */
  async next(written: string[], locale: Call['locale']): Promise<GuideStep | undefined> {
    if (locale !== this.#call.locale) this.#call = await asCall({ ...this.#call, locale });
    const call = this.#call;
    const { words, view, desk, page } = call;
    // Many pages check a field when it is left.
    const left = written.includes(this.#trail.at(-1) ?? '') && page.focused();
    if (left) {
      (left as HTMLElement).blur();
      await pause(VALIDATION_MS);
    }
    const fields = fieldsInHand(call).filter(({ type }) => type !== 'file');
    for (const id of written) this.#settled.add(id);
    if (written.includes(this.#again ?? '')) this.#again = undefined;
    const rejected = fields.find(({ id, invalid }) => invalid && written.includes(id));
    if (rejected) this.#again = rejected.id;
    const field =
      fields.find(({ id }) => id === this.#again) ??
      fields.find((each) => !this.#settled.has(each.id) && (isEmpty(each) || each.invalid));
    const wasResting = this.resting;
    this.resting = !field;
    if (field) return { question: this.#ask(field, fields) };

    const missing = missingNames(fields, call);
    const onward = findPager(1);
    const goesOn = !!onward?.element.matches('form *') && !missing.length;
    if (goesOn && wasResting) return undefined;
    if (!goesOn) desk.guide = undefined;
    const [last, suggestion] = goesOn ? [words.toGoOn, words.next] : [words.toSubmit, words.submit];
    const reply = `${words.guideDone} ${sayBack(fields, call)} ${missing.length ? words.missing(listOf(missing, view.lang)) : last}`;
    return { reply, suggestions: missing.length ? [] : [suggestion] };
  }

  #slotOf(id: string | undefined, fields: Field[]): Slot | undefined {
    const { locale, view } = this.#call;
    const slots = slotsOf(fields, vocabularyOf(locale.lexicon), view.lang);
    // A date in three lists is one question. A name in two fields is two, and one answer may fill both.
    return slots.find(
      ({ fields: own, spread, part }) =>
        spread !== 'name' && !part && own.some((field) => field.id === id) && (!spread || own.every(isEmpty)),
    );
  }

  #ask(field: Field, fields: Field[]): Question {
    const call = this.#call;
    const { words, locale } = call;
    const { kind, purpose, spread, roles = [] } = this.#slotOf(field.id, fields) ?? {};
    const wholeName =
      spread && purpose && spread !== 'boxes' ? splitList(locale.lexicon.purposes[purpose].names)[0] : undefined;
    const isRepeated = fields.some((other) => other !== field && other.name === field.name);
    const name = wholeName ?? (isRepeated && field.group ? `${field.group} ${field.name}` : field.name);
    const options = spread ? [] : (field.options ?? []).filter(({ value }) => value !== '').map(({ text }) => text);
    const isOwn = ABOUT_THE_VISITOR.includes(purpose) && !roles.includes('repeat');
    const style = kind === 'toggle' || kind === 'choice' || kind === 'choices' ? kind : isOwn ? 'own' : 'value';
    const listed = kind !== 'toggle' && options.length > 0 && options.length <= MOST_OPTIONS_ASKED;
    const prompt = [
      field.invalid && !isEmpty(field) && words.problem(field.name, field.invalid),
      field.prompt ?? words.ask(name, style),
      listed && sayOptions(field, call),
    ];
    if (this.#trail.at(-1) !== field.id) this.#trail.push(field.id);
    show(field.id);
    const answers = typeof field.value === 'boolean' ? [locale.prompts.yes, locale.prompts.no] : options;
    return { prompt: prompt.filter(Boolean).join(' '), suggestions: [...answers, words.skip], fieldId: field.id };
  }
}

export const guide: Action = ({ step }, call) => {
  const { desk, words } = call;
  if (step !== undefined && step !== 'skip' && step !== 'back' && step !== 'stop')
    return needs('no step, or one of skip, back and stop');
  if (desk.guide?.resting && step && step !== 'stop')
    return { instead: pageAction('turn', { step: step === 'skip' ? 1 : -1 }) };
  const [first] = step ? [] : fieldsInHand({ ...call, desk: { ...desk, guide: undefined } });
  if (!step && !first) return refused('no-form', words.noForm);
  return {
    run() {
      if (step === 'stop') desk.guide = undefined;
      else if (step) desk.guide?.[step]();
      else desk.guide = new Guide(first?.form, call);
      return done(step === 'stop' ? words.guideStopped : '');
    },
  };
};
