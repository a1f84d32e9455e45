import type { Role } from '../../language/lexicon.js';
import { oppositesOf } from '../form/roles.js';
import type { Slot } from '../form/slot.js';
import type { Scene } from '../hear/scene.js';
import { indexes, type Span } from '../hear/sentence.js';
import { standsBefore } from './cues.js';
import { WEIGHTS } from './weights.js';

/** How many words from a value a role's cue counts. "Billing" holds for a whole address. */
const REACH = { role: 8, address: 40, trailing: 4 };

/** The nearest cue of the slot's roles or of their opposites: positive for its own. */
function nearestRoleCue(
  { sentence, vocabulary }: Scene,
  roles: Role[],
  start: number,
  reach: number,
  stop: (at: number) => boolean,
): number {
  const opposites = roles.flatMap(oppositesOf);
  const endsAt = (end: number) => (role: Role) =>
    vocabulary.roles[role].cues.startTo(sentence.stems, end) !== undefined;
  let sign = 0;
  for (let end = start; end > Math.max(0, start - reach) && !stop(end); end--) {
    const found = roles.some(endsAt(end)) ? 1 : opposites.some(endsAt(end)) ? -1 : 0;
    // In "the return flight leaves at", the leaving belongs to the return.
    const isReturn =
      endsAt(end)('return') &&
      !sentence.tokens[end]?.pause &&
      !vocabulary.roles.depart.cues.endFrom(sentence.stems, end) &&
      [...roles, ...opposites].includes('return');
    if (found && (!sign || isReturn)) sign = found;
    if (sign && vocabulary.grammar.and.startTo(sentence.words, end) !== undefined) break;
  }
  return sign;
}

function sideByPreposition(
  scene: Scene,
  { kind, side, roles: own }: Slot,
  { start, end }: Span,
): 'start' | 'end' | undefined {
  const { roles, grammar, purposes } = scene.vocabulary;
  const { stems, words } = scene.sentence;
  const follows = (...names: Role[]): boolean =>
    names.some((role) => standsBefore(scene, roles[role].prepositions, start));
  // "की ट्रेन" follows a destination, but any date or time.
  const followsAny = (kind === 'date' || kind === 'time') && grammar.joiners.endFrom(words, end);
  const precedes = (role: Role): boolean =>
    !followsAny && !scene.sentence.tokens[end]?.pause && !!roles[role].postpositions.endFrom(stems, end);
  // "Wir reisen am 3. Mai *ab*", but not "am 3. Mai ab Berlin".
  const closesClause = (role: Role): boolean => {
    const next = precedes(role) && roles[role].postpositions.endFrom(stems, end);
    return (
      !!next &&
      (next === words.length ||
        !!scene.sentence.tokens[next]?.pause ||
        !!(grammar.and.endFrom(words, next) ?? grammar.closers.endFrom(words, next)))
    );
  };
  if (own.some(closesClause)) return side;
  if (own.flatMap(oppositesOf).some(closesClause)) return side === 'start' ? 'end' : 'start';
  if (kind === 'number' && precedes('least') !== precedes('most')) return precedes('least') ? 'start' : 'end';
  if (precedes('start') !== precedes('end')) return precedes('start') ? 'start' : 'end';
  // "दिल्ली से मुंबई".
  if (roles.start.postpositions.startTo(stems, start) !== undefined && start > 1) return 'end';
  if (kind === 'number') {
    // The longer phrase wins: "no more than" holds "more than".
    const [least = start, most = start] = [roles.least, roles.most].map(({ prepositions }) =>
      prepositions.startTo(stems, start),
    );
    if (least !== most) return least < most ? 'start' : 'end';
  }
  const typed = kind === 'date' || kind === 'time' || kind === 'number' ? kind : undefined;
  // "À" leads to a destination, but to any time of day, unless another came just before.
  const at = grammar.determiners.skipBack(words, start, 1);
  const lead = roles.end.prepositions.startTo(stems, at);
  const leadsToAny =
    typed &&
    lead !== undefined &&
    !scene.hasEdge(typed, 'end', lead) &&
    purposes[typed === 'number' ? 'party' : typed].hints.startTo(stems, at) === lead;
  if (follows('end') && !leadsToAny) return 'end';
  if (follows('start')) return 'start';
  // "Between 5 and 9", "Leeds to York".
  if (typed && grammar.and.startTo(words, start) !== undefined && scene.hasEdge(typed, 'end', start - 1)) return 'end';
  const next = roles.end.prepositions.endFrom(stems, end);
  if (!next) return undefined;
  const isPair = typed
    ? scene.hasEdge(typed, 'start', next)
    : kind === 'locality' && !!(scene.sentence.rare[next] || scene.sentence.capital[next]);
  return isPair ? 'start' : undefined;
}

/** Where the verb comes last, the cue that follows a value, unless it leads to the next one. */
function trailingRoleCue(scene: Scene, { kind, roles }: Slot, { end }: Span): number {
  const {
    sentence: { words, tokens },
    vocabulary,
  } = scene;
  if (!vocabulary.isVerbLast || (kind !== 'date' && kind !== 'time')) return 0;
  const { and, glue } = vocabulary.grammar;
  let last = end;
  while (last < Math.min(words.length, end + REACH.trailing) && !tokens[last]?.pause && !and.endFrom(words, last)) {
    if (scene.hasEdge(kind, 'start', last)) return 0;
    last++;
  }
  return scene.hasEdge(
    kind,
    'start',
    glue.skip(words, last, and.endFrom(words, last) || tokens[last]?.pause ? 0 : 1),
  ) && !tokens[last]?.pause
    ? 0
    : nearestRoleCue(scene, roles, last, last - end, () => false);
}

/** Whether the words around a value put it on the slot's side: from or to, billing or shipping. */
export function roleCues(scene: Scene, slot: Slot, said: Span, named: boolean): number {
  const { kind, side, roles } = slot;
  const { tokens, stems } = scene.sentence;
  const weigh = (sign: number): number => (sign > 0 ? WEIGHTS.roleCue : sign < 0 ? WEIGHTS.roleClash : 0);
  let evidence = 0;
  const addressRoles: Role[] = roles.filter((role) => role === 'billing' || role === 'shipping');
  if (addressRoles.length) {
    const trailing = nearestRoleCue(
      scene,
      addressRoles,
      Math.min(said.end + 3, tokens.length),
      3,
      (at) => at <= said.end,
    );
    const sign = nearestRoleCue(scene, addressRoles, said.start, REACH.address, () => false) || trailing;
    // A lone address takes what is said, whatever the visitor calls it.
    evidence += sign * WEIGHTS.roleCue * (sign > 0 ? 0.5 : 0.3);
  }
  if (
    roles.includes('repeat') &&
    indexes({ start: Math.max(0, said.start - 6), end: said.start }).some(
      (at) => scene.vocabulary.roles.repeat.cues.endFrom(stems, at) && named,
    )
  ) {
    evidence += WEIGHTS.roleCue - WEIGHTS.minorRole;
  }
  if (!side) return evidence;

  // After a field's name, "to" is the one of "set the date to".
  // "Leaving" starts a journey and ends a stay, so before a date it is for the role's own cues to judge.
  const isStay = roles.includes('checkIn') || roles.includes('checkOut');
  const byVerb = isStay && scene.vocabulary.roles.checkOut.cues.startTo(stems, said.start) !== undefined;
  const spoken = named || byVerb ? undefined : sideByPreposition(scene, slot, said);
  // A range of times says nothing of which journey they belong to.
  const ownPair = kind !== 'time' || !roles.includes('return');
  if (spoken && ownPair) return evidence + (spoken === side ? WEIGHTS.rolePreposition : WEIGHTS.roleClash);
  const earlier = (at: number): boolean =>
    at < said.start &&
    (/[.!?]/.test(tokens[at]?.gap ?? '') || ((kind === 'date' || kind === 'time') && scene.hasEdge(kind, 'end', at)));
  const sign =
    trailingRoleCue(scene, slot, said) ||
    nearestRoleCue(
      scene,
      roles.filter((role) => !addressRoles.includes(role)),
      said.start,
      REACH.role,
      earlier,
    );
  // A verb far back sorts values of a sure kind, and does not turn a word into a place.
  return (
    evidence + (kind === 'locality' || kind === 'person' || kind === 'name' || named ? weigh(sign) / 4 : weigh(sign))
  );
}
