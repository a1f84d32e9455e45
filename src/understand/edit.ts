import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Field } from '../protocol/context.js';
import { pageAction, type BuiltInMatches } from './built-ins.js';
import { fill } from './fill.js';
import { isMultiline } from './form/kinds.js';
import type { Request, Understanding } from './request.js';

/** Past this many words, "replace … with …" that finds nothing to replace is taken for a sentence to write down. */
const LONGEST_MISSED = 2;

const spaced = (text: string): string => ` ${wordsOf(text).join(' ')} `;

function shownValue({ value, options }: Field): string {
  return typeof value === 'string' ? (options?.find((option) => option.value === value)?.text ?? value) : '';
}

/** "Delete the last word", "replace Monday with Tuesday", "change that to Akron". */
export function edit(request: Request, matches: BuiltInMatches): Understanding | undefined {
  const {
    context: { fields },
    memory,
    situation,
    locale,
  } = request;
  const { grammar } = vocabularyOf(locale.lexicon);
  const focused = fields.find((field) => field.focused);
  const recent = fields.find(({ id }) => id === memory.recent.at(-1));
  const isWriting = situation?.mode === 'dictation' || (!!focused && isMultiline(focused));
  const doing = (payload: object, field = focused ?? recent): Understanding => ({
    commands: [pageAction('edit', { ...payload, id: field?.id })],
  });
  const holds = (text: string) => (field: Field | undefined) =>
    !!field && spaced(shownValue(field)).includes(spaced(text));
  const answerFor = (field: Field, text: string): Understanding | undefined => {
    const filling = fill({
      ...request,
      text,
      memory: { recent: [], question: { prompt: '', suggestions: [], fieldId: field.id } },
    });
    return filling.commands.length ? filling : undefined;
  };

  if (matches.has('deleteWords')) return doing({ remove: 'word', count: matches.get('deleteWords')?.number ?? 1 });
  if (matches.has('deleteSentence')) return doing({ remove: 'sentence' });
  if (matches.has('deleteParagraph')) return doing({ remove: 'paragraph' });
  if (matches.has('deleteSelection') && isWriting) return doing({ remove: 'selection' });

  const { old, new: replacement, name } = matches.get('replace') ?? {};
  if (old && replacement) {
    const inHand = recent ?? focused;
    if (grammar.itself.get(wordsOf(old)) && inHand && !isMultiline(inHand)) return answerFor(inHand, replacement);
    // "Change the city to Akron" names a field, even where a message speaks of the city.
    const named = !name && fill(request, true).commands.length > 0 && situation?.mode !== 'dictation';
    const holder = named
      ? undefined
      : ([focused, recent].find(holds(old)) ?? (isWriting ? undefined : fields.find(holds(old))));
    if (holder) {
      const isWhole = !isMultiline(holder) && (!!holder.options || spaced(shownValue(holder)) === spaced(old));
      return isWhole ? answerFor(holder, replacement) : doing({ find: old, replace: replacement }, holder);
    }
    if (isWriting && !named && wordsOf(old).length <= LONGEST_MISSED) return doing({ find: old, replace: replacement });
  }

  const selected = matches.get('select')?.old;
  const deleted = matches.get('deleteText')?.old;
  if (!isWriting) return undefined;
  if (selected && holds(selected)(focused)) return doing({ find: selected });
  const namesField = (): boolean => situation?.mode !== 'dictation' && fill(request, true).commands.length > 0;
  if (deleted && wordsOf(deleted).length <= LONGEST_MISSED && holds(deleted)(focused) && !namesField())
    return doing({ find: deleted, replace: '' });
  return selected && wordsOf(selected).length <= LONGEST_MISSED && !namesField()
    ? doing({ find: selected })
    : undefined;
}
