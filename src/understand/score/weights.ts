/**
 * What each piece of evidence is worth. A pair of span and slot is a candidate once its evidence reaches `enough`, so
 * a value of an unmistakable kind needs nothing more, and an unknown word needs a cue.
 */
export const WEIGHTS = {
  enough: 3,
  /** Candidates closer than this are a tie, and the visitor is asked. */
  tie: 0.25,
  /** For each word that a candidate explains. It ranks candidates, and makes none. */
  covered: 0.7,

  // The value by itself.
  sureValue: 4.5,
  option: 4,
  commonOption: 3.1,
  knownName: 2.8,
  unknownWord: 1,
  capitals: 0.4,
  namePart: 1.8,
  takenWord: -1.5,
  noName: -1.5,
  commonWord: -0.7,
  plainInside: -2.5,
  plainEdge: -4,
  cutShort: -2.5,
  wholeClause: 0.6,
  wrongKind: -4,

  // The words around it.
  firmMention: 6,
  looseMention: 4,
  passingMention: 2.4,
  pointer: 0.5,
  unit: 4,
  lead: 2.8,
  hint: 2,
  trail: 2.2,
  qualifier: 1,
  opening: 2.3,
  rolePreposition: 2.2,
  roleCue: 1.6,
  roleClash: -3,
  address: 2.4,
  inquiry: -3,
  aside: -3,

  // The state of the page and of the conversation.
  focused: 1.8,
  wholeAnswer: 3.4,
  overwriting: 0.8,
  asked: 0.4,
  corrected: 2.5,
  empty: 0.3,
  required: 0.3,
  firstSide: 0.4,
  unmarked: 0.4,
  minorRole: -1.5,
  attendedForm: 0.8,
  formInView: 0.35,
  mainForm: 0.3,
  sameForm: 1,
  sameSection: 0.4,
  spreadOverFocus: -0.4,
  unlabelled: -0.4,
  standIn: -0.9,
  /** Offsets the usual priors, so that they do not reward cutting one value into two. */
  eachPick: -0.6,
} as const;
