import { isEmpty, type Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { WEIGHTS } from './weights.js';

/** How likely each slot is to be meant before any word is weighed. It ranks slots, and makes no candidate. */
export function priorsOf({ slots, attention, sentence, vocabulary }: Scene): Map<Slot, number> {
  const forms = new Map<string | undefined, { size: number; inView: boolean; attended: boolean }>();
  for (const { id, form, inView } of slots.flatMap(({ fields, spread, part }) => (spread || part ? [] : fields))) {
    const seen = forms.get(form) ?? { size: 0, inView: false, attended: false };
    seen.size++;
    seen.inView ||= !!inView;
    seen.attended ||= id === attention.focus || attention.recent.includes(id);
    forms.set(form, seen);
  }
  const largest = Math.max(...[...forms.values()].map(({ size }) => size));
  const changes =
    sentence.words.some((_, at) => vocabulary.grammar.change.endFrom(sentence.words, at)) || attention.correcting;

  return new Map(
    slots.map((slot) => {
      const [field] = slot.fields;
      if (!field) return [slot, WEIGHTS.standIn];
      const form = forms.get(field.form);
      const recent = slot.fields.some(({ id }) => attention.recent.includes(id));
      const parts = [
        (changes ? !isEmpty(field) : isEmpty(field)) && WEIGHTS.empty,
        changes && recent && WEIGHTS.empty,
        field.required && !slot.roles.length && WEIGHTS.required,

        slot.implied && !slot.side && WEIGHTS.unmarked,
        (slot.roles.includes('repeat') || slot.roles.includes('other') || slot.purpose === 'cardName') &&
          WEIGHTS.minorRole,
        field.hints?.namedBy === 'attribute' && WEIGHTS.unlabelled,
        slot.spread === 'name' && field.id === attention.focus && WEIGHTS.spreadOverFocus,
        attention.asked && field.id === attention.focus && WEIGHTS.asked,
        form?.attended && WEIGHTS.attendedForm,
        form?.inView && WEIGHTS.formInView,
        form?.size === largest && WEIGHTS.mainForm,
      ];
      return [slot, parts.reduce<number>((sum, part) => sum + (part || 0), WEIGHTS.eachPick)];
    }),
  );
}
