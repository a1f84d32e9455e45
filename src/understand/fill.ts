import { listOf } from '../language/locale.js';
import { splitList, vocabularyOf } from '../language/vocabulary.js';
import { askForValue } from './ask-for-value.js';
import { pageAction } from './built-ins.js';
import { dictation, isDictated } from './prose.js';
import { isChatter } from './chatter.js';
import { choose } from './choose.js';
import { findCorrections } from './corrections.js';
import { fitPicks } from './fit/entries.js';
import { claimsOf, type Slot } from './form/slot.js';
import { slotsOf } from './form/slots.js';
import { CLEAR_MENTION, Scene, type Attention, type Stage } from './hear/scene.js';
import type { Request, Understanding } from './request.js';
import type { Candidate } from './score/candidate.js';
import { findCandidates } from './score/candidates.js';
import { WEIGHTS } from './score/weights.js';
import { askAbout, rivalsOf, type Tie } from './ties.js';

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
  // "My name is not Jan but Jens" writes nothing before the correction, yet says what it is about.
  const named = [...scene.mentions]
    .filter(([, { all }]) => all.some(({ end, strength }) => end <= corrections[0]!.start && strength >= CLEAR_MENTION))
    .map(([slot]) => slot);
  let ties: Tie[] = [];
  for (let index = 0; index <= corrections.length; index++) {
    const stretch = text.slice(offset(corrections[index - 1]?.end), offset(corrections[index]?.start));
    const said = (ties.length ? ties.map(({ pick }) => pick.slot) : named).flatMap(({ fields }) =>
      fields.map(({ id }) => id),
    );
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

/** The writes that a sentence asks for. With `namedOnly`, only to fields that it names. */
export function fill(
  { text, context, locale, setting, memory, situation }: Request,
  namedOnly = situation?.mode === 'commands',
): Understanding {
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
  const spoken = clear.filter(isDictated);
  const fields = fitPicks(clear.filter((pick) => !spoken.includes(pick)));
  const dictating = spoken.map(({ slot, value }) =>
    pageAction('dictate', { id: slot.fields[0]?.id, text: 'text' in value ? value.text : '' }),
  );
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
  if (!fields.length && !spoken.length && !question && !remark && !namedOnly) return askForValue(scene, stage);
  return {
    commands: [...(fields.length ? [{ classification: 'input' as const, fields }] : []), ...dictating],
    question,
    remark,
    prose: clear.some(({ slot }) => slot.kind === 'message'),
  };
}
