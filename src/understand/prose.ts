import type { Pick } from './fit/entries.js';
import { isEmpty } from './form/slot.js';
import type { Scene } from './hear/scene.js';

/** In a focused long text, all is dictation but a sentence that is wholly about other fields. */
export function dictation(scene: Scene, picks: Pick[]): Pick | undefined {
  const slot = scene.slots.find((each) => each.kind === 'message' && scene.isFocused(each));
  const { text, words } = scene.sentence;
  if (!slot || !words.length) return undefined;
  const meant = picks.filter((pick) => pick.slot.fields.length && (pick.firm || 'checked' in pick.value));
  const isExplained = (at: number): boolean =>
    !!scene.sentence.plain[at] || picks.some(({ start, end }) => at >= start && at < end);
  const isCommand = (at: number): boolean =>
    [
      scene.vocabulary.grammar.tick,
      scene.vocabulary.grammar.untick,
      scene.vocabulary.grammar.tickAfter,
      scene.vocabulary.grammar.clearAfter,
      scene.vocabulary.grammar.clear,
      scene.vocabulary.grammar.controls,
    ].some((phrases) => phrases.endFrom(words, at));
  if (meant.length && words.every((_, at) => isExplained(at) || isCommand(at))) return undefined;
  const said = { start: 0, end: words.length };
  return { ...said, said, slot, scene, value: { text: text.trim() }, named: false, score: 0 };
}

/** Whether a long text goes in at the caret. One that is named, for an empty field or as a change, is the field's whole value. */
export function isDictated({ slot, scene, start, said, value }: Pick): boolean {
  const { words } = scene.sentence;
  const { change, spokenMarks } = scene.vocabulary.grammar;
  const [field] = slot.fields;
  if (slot.kind !== 'message' || !field || !('text' in value)) return false;
  if (words.slice(0, start).some((_, at) => change.endFrom(words, at))) return false;
  return (
    said.start === 0 || !isEmpty(field) || words.some((_, at) => at >= said.start && spokenMarks.endFrom(words, at))
  );
}
