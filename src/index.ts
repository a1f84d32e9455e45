export { assistContext } from './elements/assist/assist-context.js';
export { VoiceAssist } from './elements/assist/voice-assist.js';
export { VoiceForm } from './elements/form/voice-form.js';
export { VoiceTouchpoint } from './elements/touchpoint/voice-touchpoint.js';
export { create } from './nlx/create.js';
export type { ConversationHandler } from './nlx/conversation-handler.js';
export type { CreateOptions } from './nlx/options.js';
export type { TouchpointInstance } from './nlx/touchpoint-instance.js';
export { analyzePageForms } from './page/analyze.js';
export { draftNarration } from './page/reading/draft-narration.js';
export { VoiceNarration } from './elements/narration/voice-narration.js';
export type { NarrationScript } from './elements/narration/script.js';
export type { KnowledgeEntry } from './understand/answers/knowledge.js';

export type { CommandCall, CommandDefinition, CommandHandler, Reply } from './commands/call.js';
export type { Certainty, Phrase, Slot, SlotDefinition, SlotType, SlotValue } from './commands/definition.js';
export type { Interpretation, Match } from './commands/match.js';
export type { CommandRegistry, Found } from './commands/registry.js';
export type { LanguagePack } from './language/language-pack.js';
export type { SitePrompt, SitePrompts } from './conversation/host.js';
export type {
  Agent,
  AgentListener,
  AgentState,
  MessageFromAgent,
  MessageToAgent,
  RequestHeaders,
} from './protocol/agent.js';
export type { AssistProvider, AssistScope } from './protocol/assist-providers.js';
export type {
  Command,
  CustomCommand,
  FieldEntry,
  FieldResult,
  FieldValue,
  InputCommand,
  NavigationCommand,
  Problem,
  Result,
  Turn,
} from './protocol/command.js';
export type {
  Action,
  Assist,
  Field,
  FieldConstraints,
  FieldHints,
  FieldOption,
  PageContext,
} from './protocol/context.js';
export type { Lifecycle, Phase, VoiceEventMap } from './protocol/events.js';
export type {
  RecognitionListener,
  RecognitionRequest,
  RecognitionRun,
  Recognizer,
  SpeechRequest,
  Synthesizer,
} from './protocol/speech.js';
