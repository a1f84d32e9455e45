import type { nothing, TemplateResult } from 'lit';
import type { Session } from '../../conversation/session.js';
import type { ConversationState, Labels } from '../../conversation/state.js';

/** What each part of the panel is drawn from. */
export interface View {
  session: Session;
  state: ConversationState;
  labels: Labels;
}

/** A part that is left out when it has nothing to show. */
export type OptionalPart = TemplateResult | typeof nothing;

/** Once new words come in, the last reply would seem to answer them, so it goes, unless it is the question. */
export function shown(state: ConversationState): ConversationState {
  const movedOn = state.transcript?.final === false && state.status !== 'asking';
  return movedOn ? { ...state, reply: '', filled: [] } : state;
}
