import { listOf } from '../language/locale.js';
import { CLEAR_MENTION, type Scene, type Stage } from './hear/scene.js';
import type { Understanding } from './request.js';

const MOST_OPTIONS_SAID = 6;

/** A field that is named with no value that it can take: say what it takes, or ask. */
export function askForValue(scene: Scene, { locale: { prompts } }: Stage): Understanding {
  const { grammar } = scene.vocabulary;
  const { words, moods } = scene.sentence;
  const named = [...scene.mentions].flatMap(([slot, { before }]) =>
    [...before].map(([at, frame]) => ({ slot, at, ...frame })),
  );
  const meant = named.filter(
    ({ slot, mention }) =>
      slot.fields.length &&
      slot.kind !== 'toggle' &&
      mention.strength >= CLEAR_MENTION &&
      moods[mention.start] !== 'inquiry',
  );
  const isSet = (start: number): boolean =>
    !!grammar.setters.endFrom(words, grammar.fillers.skip(words, 0)) && start < 8;
  const found = meant
    .sort((a, b) => b.mention.strength - a.mention.strength)
    .find(
      ({ link, mention, at }) =>
        (link === 'firm' && (mention.pointed || !mention.start)) || (at === words.length && isSet(mention.start)),
    );
  const field = found?.slot.fields[0];
  if (!found || !field) return { commands: [] };
  const options = found.slot.options.map(({ text }) => text);
  const suggestions = options.length <= MOST_OPTIONS_SAID ? options : [];
  const hint = suggestions.length
    ? `${prompts.noSuchOption(field.name, listOf(suggestions, scene.setting.lang, 'disjunction'))} `
    : '';
  return {
    commands: [],
    question: { prompt: hint + (field.prompt ?? prompts.whatValue(field.name)), suggestions, fieldId: field.id },
  };
}
