import { listOf } from '../language/locale.js';
import { splitList, vocabularyOf } from '../language/vocabulary.js';
import { isChatter } from './chatter.js';
import { choose } from './choose.js';
import { findCorrections } from './corrections.js';
import { fitPicks, type Pick } from './fit/entries.js';
import { claimsOf, type Slot } from './form/slot.js';
import { slotsOf } from './form/slots.js';
import { CLEAR_MENTION, Scene, type Attention, type Stage } from './hear/scene.js';
import type { Request, Understanding } from './request.js';
import type { Candidate } from './score/candidate.js';
import { findCandidates } from './score/candidates.js';
import { WEIGHTS } from './score/weights.js';
import { askAbout, rivalsOf, type Tie } from './ties.js';

const MOST_OPTIONS_SAID = 6;

/** What fields have in common when they belong together. */
const sectionOf = ({ fields: [field], roles }: Slot): string =>
  `${field?.form} ${roles.find((role) => role === 'billing' || role === 'shipping') ?? field?.group}`;

/** Chooses, and then once more with a lean towards the form and the section that the clear picks are in. */
function chooseIn(scene: Scene, stage: Stage): Tie[] {
  const withRivals = (candidates: Candidate[]): Tie[] => {
    const picks = choose(candidates, scene.sentence.words.length).map((candidate) => ({ ...candidate, scene }));
    return picks.map((pick) => ({ pick, rivals: rivalsOf(pick, picks, candidates, stage) }));
  };
  const candidates = findCandidates(scene);
  const first = withRivals(candidates);
  if (first.length < 2) return first;
  const hasChoice = ({ said, slot }: Candidate): boolean =>
    candidates.some(
      (other) =>
        other.slot !== slot &&
        other.slot.purpose === slot.purpose &&
        other.said.start === said.start &&
        !other.slot.roles.includes('repeat'),
    );
  const anchors = first.map(({ pick }) => pick).filter((pick) => pick.slot.fields.length && !hasChoice(pick));
  const forms = new Set(anchors.map(({ slot }) => slot.fields[0]?.form));
  // An e-mail field under "Shipping" does not make the postcode that follows it a shipping one.
  const sections = new Set(
    anchors.filter(({ slot }) => slot.kind !== 'email' && slot.kind !== 'toggle').map(({ slot }) => sectionOf(slot)),
  );
  const lean = (slot: Slot): number =>
    slot.fields.length
      ? (forms.has(slot.fields[0]?.form) ? WEIGHTS.sameForm : 0) +
        (sections.has(sectionOf(slot)) ? WEIGHTS.sameSection : 0)
      : 0;
  return anchors.length < first.length
    ? withRivals(candidates.map((candidate) => ({ ...candidate, score: candidate.score + lean(candidate.slot) })))
    : first;
}

/** Hears each stretch between corrections by itself. What a later one says of a slot replaces what an earlier one did. */
function chooseWithCorrections(scene: Scene, stage: Stage): Tie[] {
  const whole = chooseIn(scene, stage);
  const corrections = findCorrections(
    scene,
    whole.map(({ pick }) => pick),
  );
  if (!corrections.length) return whole;
  const { text, tokens } = scene.sentence;
  const offset = (at: number | undefined): number | undefined => (at === undefined ? undefined : tokens[at]?.start);
  let ties: Tie[] = [];
  for (let index = 0; index <= corrections.length; index++) {
    const stretch = text.slice(offset(corrections[index - 1]?.end), offset(corrections[index]?.start));
    const said = ties.flatMap(({ pick }) => pick.slot.fields.map(({ id }) => id));
    const attention: Attention = index
      ? { ...scene.attention, correcting: true, recent: said.length ? said : scene.attention.recent }
      : scene.attention;
    const next = chooseIn(new Scene(stretch, stage, attention), stage);
    const replaced = new Set(next.flatMap(({ pick }) => (pick.slot.spread === 'name' ? [] : claimsOf(pick.slot))));
    const isReplaced = ({ pick }: Tie, at: number): boolean =>
      claimsOf(pick.slot).every((claim) => replaced.has(claim)) &&
      (pick.slot.kind !== 'choices' || at === ties.length - 1);
    ties = [...ties.filter((tie, at) => !isReplaced(tie, at)), ...next];
  }
  return ties;
}

/** In a focused long text, all is dictation but a sentence that is wholly about other fields. */
function dictation(scene: Scene, picks: Pick[]): Pick | undefined {
  const slot = scene.slots.find((each) => each.kind === 'message' && scene.isFocused(each));
  const { text, words } = scene.sentence;
  if (!slot || !words.length) return undefined;
  const meant = picks.filter((pick) => pick.slot.fields.length && (pick.named || 'checked' in pick.value));
  const isExplained = (at: number): boolean =>
    !!scene.sentence.plain[at] || picks.some(({ start, end }) => at >= start && at < end);
  const isCommand = (at: number): boolean =>
    [
      scene.vocabulary.grammar.tick,
      scene.vocabulary.grammar.untick,
      scene.vocabulary.grammar.clear,
      scene.vocabulary.grammar.controls,
    ].some((phrases) => phrases.endFrom(words, at));
  if (meant.length && words.every((_, at) => isExplained(at) || isCommand(at))) return undefined;
  const said = { start: 0, end: words.length };
  return { ...said, said, slot, scene, value: { text: text.trim() }, named: false, score: 0 };
}

/** A field that is named with no value that it can take: say what it takes, or ask. */
function askForValue(scene: Scene, { locale: { prompts } }: Stage): Understanding {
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
  const found = meant.find(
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

/** The writes that a sentence asks for. With `namedOnly`, only to fields that it names. */
export function fill({ text, context, locale, setting, memory }: Request, namedOnly = false): Understanding {
  const vocabulary = vocabularyOf(locale.lexicon);
  const stage = {
    slots: slotsOf(context.fields, vocabulary, setting.lang),
    locale,
    vocabulary,
    setting,
    topic: new Set(vocabulary.stemsOf(context.title)),
  };
  const asked = memory.question?.fieldId;
  const focus = namedOnly ? undefined : (asked ?? context.fields.find(({ focused }) => focused)?.id);
  const scene = new Scene(text, stage, { focus, asked: !!asked, recent: memory.recent });
  const chosen = chooseWithCorrections(scene, stage).filter(({ pick }) => !namedOnly || pick.named);
  const ties = isChatter(
    scene,
    chosen.map(({ pick }) => pick),
  )
    ? []
    : chosen;
  const dictated = dictation(
    scene,
    ties.map(({ pick }) => pick),
  );
  const clear = dictated ? [dictated] : ties.filter(({ rivals }) => !rivals.length).map(({ pick }) => pick);
  const fields = fitPicks(clear);
  const question = dictated
    ? undefined
    : askAbout(
        ties.filter(({ rivals }) => rivals.length),
        stage,
      );
  const missing = clear.flatMap(({ slot, named }) =>
    named && !slot.fields.length && slot.purpose
      ? splitList(locale.lexicon.purposes[slot.purpose].names).slice(0, 1)
      : [],
  );
  const remark = missing.length ? locale.prompts.noSuchField(listOf(missing, setting.lang, 'disjunction')) : undefined;
  if (!fields.length && !question && !remark && !namedOnly) return askForValue(scene, stage);
  return {
    commands: fields.length ? [{ classification: 'input', fields }] : [],
    question,
    remark,
    prose: clear.some(({ slot }) => slot.kind === 'message'),
  };
}
