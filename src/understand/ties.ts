import { listOf } from '../language/locale.js';
import { splitList } from '../language/vocabulary.js';
import { fitPicks, type Pick } from './fit/entries.js';
import { claimsOf, type Slot } from './form/slot.js';
import type { Stage } from './hear/scene.js';
import type { Question } from './request.js';
import type { Candidate } from './score/candidate.js';
import { WEIGHTS } from './score/weights.js';

/** A pick, and the others that its words could just as well be. */
export interface Tie {
  pick: Pick;
  rivals: Pick[];
}

const MOST_CHOICES = 5;

const addressRole = ({ roles }: Slot): 'billing' | 'shipping' | undefined =>
  roles.find((role) => role === 'billing' || role === 'shipping');

/** What sets each of the picks apart from the others, or nothing where a visitor could not tell them apart. */
function labelsOf(picks: Pick[], { locale }: Stage): { labels: string[]; shared: boolean } | undefined {
  const ways: [(pick: Pick) => string | undefined, boolean][] = [
    [
      ({ slot, value }) =>
        picks.every((other) => other.slot === slot) && 'option' in value
          ? slot.options.find((option) => option.value === value.option)?.text
          : undefined,
      false,
    ],
    [
      ({ slot }) => {
        const role = addressRole(slot);
        return role && splitList(locale.lexicon.roles[role].labels)[0];
      },
      true,
    ],
    [({ slot }) => slot.fields[0]?.name, false],
    [({ slot }) => slot.fields[0]?.group, true],
  ];
  for (const [label, shared] of ways) {
    const labels = picks.map(label).filter((text) => text !== undefined);
    if (new Set(labels.map((text) => text.toLowerCase())).size === picks.length) return { labels, shared };
  }
  return undefined;
}

/** The candidates that a pick beat only narrowly, for a slot that no other pick has. */
export function rivalsOf(pick: Pick, picks: Pick[], candidates: Candidate[], stage: Stage): Pick[] {
  const taken = new Set(picks.flatMap(({ slot }) => claimsOf(slot)));
  const isOtherOption = ({ slot, value }: Candidate): boolean =>
    slot === pick.slot && 'option' in value && 'option' in pick.value && value.option !== pick.value.option;
  const close = candidates.filter(
    (other) =>
      other.said.start === pick.said.start &&
      other.said.end === pick.said.end &&
      Math.abs(other.score - pick.score) < WEIGHTS.tie &&
      other.slot.fields.length > 0 &&
      (isOtherOption(other) || !claimsOf(other.slot).some((claim) => taken.has(claim))),
  );
  const rivals: Pick[] = [];
  for (const rival of pick.slot.fields.length
    ? close.filter((other) => !pick.scene.isFocused(pick.slot) || isOtherOption(other))
    : []) {
    const next = { ...rival, scene: pick.scene };
    if (rivals.length < MOST_CHOICES - 1 && labelsOf([pick, ...rivals, next], stage)) rivals.push(next);
  }
  return rivals;
}

/** Asks about the first tie. Ties between the same two groups, such as the parts of one address, go with it. */
export function askAbout(ties: Tie[], stage: Stage): Question | undefined {
  const position = ({ slot }: Pick): number => stage.slots.indexOf(slot);
  const described = ties.flatMap(({ pick, rivals }) => {
    const picks = [pick, ...rivals].sort((a, b) => position(a) - position(b));
    const found = labelsOf(picks, stage);
    return found ? [{ picks, ...found }] : [];
  });
  const [first] = described;
  if (!first) return undefined;
  const { labels, shared, picks } = first;
  const alike = described.filter((tie) => tie.labels.join() === labels.join());
  const { prompts, lexicon } = stage.locale;
  const sentenceCase = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
  const alternatives = sentenceCase(listOf(labels, stage.setting.lang, 'disjunction'));
  const slot = picks[0]?.slot;
  const noun = (slot?.purpose && splitList(lexicon.purposes[slot.purpose].names)[0]) ?? slot?.fields[0]?.name;
  return {
    prompt: shared && noun && alike.length === 1 ? prompts.whichOf(alternatives, noun) : prompts.which(alternatives),
    suggestions: labels.map(sentenceCase),
    choices: labels.map((label, index) => {
      const fields = fitPicks(alike.flatMap((tie) => tie.picks[index] ?? []));
      const roles = picks[index]?.slot.roles ?? [];
      return {
        label,
        aliases: roles.flatMap((role) => splitList(lexicon.roles[role].labels)),
        commands: fields.length ? [{ classification: 'input', fields }] : [],
      };
    }),
  };
}
