import type { BuiltIn } from '../../lexicon.js';

const click = '(click|press|tap|hit|push|click on|tap on|press on)';
const form = '([the|this|my] form|it|this|that)';
const field = '(field|box|input|text box)';

export const builtIns: Record<BuiltIn, string> = {
  stopListening: `stop listening|(turn|switch) off [the] (microphone|mic)|(microphone|mic) off|go to sleep`,
  back: 'go back [a page|one page]|back|take me back|navigate back',
  forward: '[go|navigate] (forward|forwards) [a page|one page]',
  nextPage: '[go to] [the] next page',
  previousPage: '[go to] [the] previous page',
  nextStep: '[go to] [the] next [step]|continue|go on|move on',
  previousStep: '[go to] [the] previous [step]|go back (a|one) step',
  nextField: `[go to|move to] [the] next ${field}|tab|press tab`,
  previousField: `[go to|go back to|move to] [the] previous ${field}|shift tab|go back (a|one) field`,
  focus: `(go to|go back to|move to|jump to|take me to) [the|my] {name} ${field}|focus [on] [the|my] {name} [${field}]`,
  scrollDown: '(scroll|page|go|move) down [a bit|a little|more|a page]|scroll [more]|keep scrolling',
  scrollUp: '(scroll|page|go|move) up [a bit|a little|more|a page]',
  scrollLeft: 'scroll [to the] left',
  scrollRight: 'scroll [to the] right',
  scrollTop:
    '(scroll|go|jump|go back|scroll back|back) [up|all the way up] to [the] [very] top [of [the|this] page]|scroll all the way up|top of [the] page',
  scrollBottom:
    '(scroll|go|jump) [down|all the way down] to [the] [very] (bottom|end) [of [the|this] page]|scroll all the way down|bottom of [the] page',
  scrollTo: 'scroll [down|up] to [the] {name} [heading|section]',
  showNumbers: 'show [me] [the] numbers|numbers',
  hideNumbers: '(hide|remove|clear) [the] numbers',
  clickNumber: `${click} [number] {number}`,
  number: '[choose|select|pick|open] [number] {number}',
  click: `${click} {name}`,
  choose: '(select|choose|expand|collapse|toggle|activate) {name}',
  submit: `(submit|send|send off) [${form}] [in|off]|${click} (submit|enter)`,
  undo: 'undo [that|it|this|the last (change|one|thing)]|take (that|it) back|(scratch|strike) that',
  redo: 'redo [that|it|this]',
  help: 'help [me]|what (can|do|should) i say [here]|what can (you|i) do [here]|show [me] [the] (help|commands)',
  guide: `help me (fill [in|out]|complete|with) [${form}] [in|out]|(guide|walk|take|talk) me through [${form}]|guide me|fill [in|out] ${form} [in|out] [with me]`,
  missing: `(what's|what is|is anything|is there anything|anything) [still|else] (missing|left) [to fill in]|what (did|have) i (miss|missed)`,
  readBack: `read [${form}|everything|my answers] back [to me]|read back [${form}|everything|my answers]|what (did|have) i (enter|entered|fill in|filled in)`,
  options: `[what are] [the|my] (options|choices)|(list|read|tell me|show|show me) (the|my) (options|choices)`,
  repeat: 'repeat [that|it|the question]|say (that|it) again|what did you say|pardon|come again',
  skip: `skip [it|this|that] [one|field|question]|next [one|field|question]|pass|leave (it|that|this) (blank|empty)`,
  guideBack: '[go] back|[go to] [the] previous [one|field|question]',
  guideStop: `stop [it|that|asking|the guide|guiding [me]]|cancel|quit|exit|never mind|that's (all|enough)|i'm done`,
  stop: 'stop [it|that|talking]|cancel [that]|never mind|be quiet',
  startDictation: '(start|begin) (dictation|dictating)|dictation [mode] [on]|(switch to|enter) dictation [mode]',
  commandMode: '[start|enter|switch to] (command|commands) [only] mode|commands only',
  mixedMode: `(stop|end|finish|exit|leave) (dictation|dictating|command|commands) [only] [mode]|dictation off|[switch to|back to] normal mode`,
  deleteWords: '(delete|remove|erase) [the] (last|previous) (word|{number} words)',
  deleteSentence: '(delete|remove|erase) [the] (last|previous) sentence',
  deleteParagraph: '(delete|remove|erase) [the] (last|previous) (paragraph|line)',
  deleteSelection: '(delete|remove|erase) (that|this|[the] selection)',
  deleteText: '(delete|remove|erase) [the (word|words)] {old}',
  select: 'select [the (word|words)] {old}',
  replace:
    '(replace|swap) [the (word|words)] {old} (with|by|for) {new}|(change|correct) [{name} from|the (word|words)] {old} (to|into) {new}',
};
