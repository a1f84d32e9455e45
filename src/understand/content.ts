import { wordsOf } from '../language/tokenize.js';
import { vocabularyOf } from '../language/vocabulary.js';
import type { Command } from '../protocol/command.js';
import { pageAction, type BuiltInMatches, matchBuiltIns } from './built-ins.js';
import { fill } from './fill.js';
import { isMultiline } from './form/kinds.js';
import { lookUp } from './operate.js';
import type { Request, Understanding } from './request.js';

/** Past this many words, "what's the …" is as likely to hold values for a form. */
const LONGEST_SUBJECT = 4;

const plain = (text: string): string => wordsOf(text).join(' ');

const valuesOf = ({ commands }: Understanding): string[] =>
  commands.flatMap((command) =>
    command.classification === 'input' ? command.fields.map(({ value }) => plain(String(value))) : [],
  );

/** All that would be written is free text, into the field that happens to be in hand. "How about Leeds" is meant for it. */
function goesOnlyByFocus({ commands }: Understanding, { text, context, memory, locale }: Request): boolean {
  const inHand = context.fields.find(({ id, focused }) =>
    memory.question?.fieldId ? id === memory.question.fieldId : focused,
  );
  const written = commands.flatMap((command) => (command.classification === 'input' ? command.fields : []));
  const words = wordsOf(text);
  const { carriers, fillers } = vocabularyOf(locale.lexicon).grammar;
  const isOffered = carriers.endFrom(words, fillers.skip(words, 0));
  return !isOffered && !inHand?.options && written.length === 1 && written[0]?.id === inHand?.id;
}

function reading({ text, context }: Request, matches: BuiltInMatches, isWriting: boolean): Understanding | undefined {
  const heading = matches.get('readSection')?.name;
  const start = lookUp(
    {
      readPage: pageAction('read'),
      readSection: pageAction('read', { step: 'section', ...(heading && { heading }) }),
      readStop: pageAction('read', { step: 'stop' }),
    },
    matches,
  );
  const step = matches.has('readPause') ? 'pause' : matches.has('readResume') && 'resume';
  if (start || !step) return start;
  const isPagesWord = [...(context.buttons ?? []), ...context.destinations].some((name) => plain(name) === plain(text));
  return isWriting || isPagesWord ? undefined : { commands: [], otherwise: [pageAction('read', { step })] };
}

/** The site's declared search comes before its search field, but not before a form that takes the words apart. */
function searching(request: Request, text: string): Understanding | undefined {
  const filling = fill(request);
  const [value, ...more] = valuesOf(filling);
  const isWhole = value ? !more.length && !filling.question && plain(text).endsWith(value) : filling.remark;
  if (!isWhole) return undefined;
  return { commands: [], otherwise: [pageAction('search', { text }), ...filling.commands] };
}

/** Reading, searching and questions, where the words are beyond doubt not for the form. */
export function aboutContent(request: Request, matches: BuiltInMatches): Understanding | undefined {
  const { text, context } = request;
  const isWriting = context.fields.some((field) => field.focused && isMultiline(field));
  const read = reading(request, matches, isWriting);
  if (read || isWriting) return read;
  const sought = matches.get('search')?.name;
  if (sought) return searching(request, sought);

  const asking = { commands: [], otherwise: [pageAction('answer', { text })] };
  const about = matches.get('aboutPage');
  if (about && wordsOf(about.name ?? '').length <= LONGEST_SUBJECT) return asking;
  const rest = (matches.get('question') ?? matches.get('maybeQuestion'))?.name;
  if (!rest) return undefined;
  // "Are there trains to Leeds on Friday" fills a form. A question that a field would swallow whole does not.
  const filling = fill(request);
  const isSwallowed =
    valuesOf(filling).some((value) => value.includes(plain(rest)) && value !== plain(rest)) ||
    (matches.has('question') && goesOnlyByFocus(filling, request));
  const isAside = matches.has('question') && !filling.commands.length && filling.remark;
  return isSwallowed || isAside ? asking : undefined;
}

/** What words that fit nothing else may be. The context holds no content, so the page is asked. */
export function contentGuesses(request: Request): Command[] {
  const { text } = request;
  const sought = matchBuiltIns(request).get('search')?.name;
  if (!text.trim()) return [];
  return [
    sought ? pageAction('search', { text: sought }) : pageAction('follow', { text }),
    pageAction('answer', { text }),
  ];
}
