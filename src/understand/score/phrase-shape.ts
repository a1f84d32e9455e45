import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import type { Shape } from './candidate.js';
import { WEIGHTS } from './weights.js';
import { isCue, looksNamed } from './word-roles.js';

/** A stretch of words, and how it lies between the breaks of its sentence. */
export interface Stretch extends Span {
  /** It ends where something else begins. */
  bounded: boolean;
  /** How many breaks it runs over. */
  crossed: number;
}

const TITLE = {
  plainEdge: -2,
  looseEdge: -0.5,
  startsWithCue: -3,
  cue: -1.2,
  onlyCues: -4,
  crossing: -1.2,
  unbounded: -1.5,
  hasName: 0.7,
  noName: 0.1,
};

/** Any text is as good as another, so long as it runs to the end of its clause. */
function textShape({ sentence: { words, plain }, vocabulary }: Scene, { kind }: Slot, { start, end }: Span): Shape {
  const shape = plain[start] && vocabulary.grammar.links.endFrom(words, start) ? WEIGHTS.plainInside : 0;
  const lacksNumber = kind === 'street' && !/\d/.test(words[vocabulary.syntax.numberLast ? end - 1 : start] ?? '');
  return { shape: shape + (lacksNumber ? -1 : 0.3), shapeIfMeant: shape, covers: (end - start) * 0.6 };
}

/** A title may start or end with a plain word, but hardly with one that joins clauses, nor without its capital. */
function edgeFaults(scene: Scene, { purpose }: Slot, { start, end, bounded }: Stretch): number {
  const { words, plain, capital, cased, tokens, opens } = scene.sentence;
  const { articles, determiners, glue, links } = scene.vocabulary.grammar;
  const isPlain = (at: number): boolean => !!plain[at] && !capital[at] && !tokens[at]?.glued;
  const edge = (at: number, joins: boolean): number =>
    !isPlain(at) ? 0 : cased || joins ? TITLE.plainEdge : TITLE.looseEdge;
  const ownsArticle = (!cased || !start) && purpose !== 'event' && articles.endFrom(words, start) && !plain[start + 1];
  const cutsFront =
    looksNamed(scene, start - 1) && !plain[start - 1] && !scene.isMentioned(start - 1) && !tokens[start]?.pause;
  const cutsBack = !bounded && looksNamed(scene, end) && !tokens[end]?.pause;
  return (
    (ownsArticle
      ? 0
      : edge(
          start,
          [determiners, glue, links].some((phrases) => phrases.endFrom(words, start)),
        )) +
    (opens[start] && !capital[start] && (cased || !start || !scene.isLead(start - 1)) ? TITLE.startsWithCue : 0) +
    edge(end - 1, glue.startTo(words, end) !== undefined) +
    WEIGHTS.cutShort * ((cutsBack ? 1 : 0) + (cutsFront ? 0.5 : 0))
  );
}

function titleShape(scene: Scene, slot: Slot, stretch: Stretch): Shape {
  const { words, plain, capital, cased, tokens } = scene.sentence;
  const { start, end, bounded, crossed } = stretch;
  const all = indexes(stretch);
  const isName = (at: number): boolean => looksNamed(scene, at);
  const opensCapital = cased && (capital[start] || (!start && !plain[start]));
  const titled = opensCapital && (capital[end - 1] || tokens[end - 1]?.glued || tokens[end - 1]?.kind === 'digits');
  const lowerWords = all.filter(
    (at) =>
      cased &&
      at > 0 &&
      tokens[at]?.kind === 'letters' &&
      !capital[at] &&
      !tokens[at]?.glued &&
      !scene.vocabulary.grammar.joiners.endFrom(words, at) &&
      !(titled && plain[at]),
  ).length;
  const cues = all.filter((at) => isCue(scene, slot, at) && (!plain[at] || at === start));
  const onlyCues = !titled && cues.length >= all.filter((at) => !plain[at]).length;
  const faults =
    edgeFaults(scene, slot, stretch) +
    (cues[0] === start ? TITLE.startsWithCue : 0) +
    cues.length * (onlyCues ? TITLE.onlyCues : TITLE.cue) +
    crossed * TITLE.crossing * (titled && !lowerWords ? 0.4 : 1);
  const standsOut = titled || all.every(isName);
  const extent = bounded ? WEIGHTS.wholeClause : !standsOut ? TITLE.unbounded : titled && plain[end] ? 0.3 : -0.3;
  const parts = slot.purpose && scene.vocabulary.purposes[slot.purpose].parts;
  const hasPart = all.some((at) => at > start && at < end - 1 && parts?.endFrom(scene.sentence.stems, at));
  // A title may be written like a sentence, with one capital.
  const casing = lowerWords * WEIGHTS.commonWord * (opensCapital && bounded && !crossed ? 0.3 : 1);
  const look =
    (titled ? WEIGHTS.unknownWord : all.some(isName) ? TITLE.hasName : TITLE.noName) +
    casing +
    (hasPart ? WEIGHTS.namePart : 0);
  const covers = all.reduce((sum, at) => sum + (isName(at) ? 1 : plain[at] ? 0.3 : 0.7), 0);
  return {
    shape: look + extent + faults,
    shapeIfMeant: Math.max(look, look / 3) + extent + faults + (titled && !lowerWords ? crossed * -TITLE.crossing : 0),
    covers,
  };
}

/** How much a stretch looks like a title or a phrase, which may hold any word. */
export function phraseShape(scene: Scene, slot: Slot, stretch: Stretch): Shape | undefined {
  const { plain, capital } = scene.sentence;
  if (indexes(stretch).every((at) => plain[at] && !capital[at])) return undefined;
  if (slot.kind === 'title') return titleShape(scene, slot, stretch);
  // "A rua está cheia de gente" gives no street.
  const isRemark =
    slot.kind === 'street' &&
    plain[stretch.start] &&
    indexes(stretch).every((at) => !looksNamed(scene, at) && scene.sentence.tokens[at]?.kind === 'letters');
  return stretch.bounded && !isRemark ? textShape(scene, slot, stretch) : undefined;
}
