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
