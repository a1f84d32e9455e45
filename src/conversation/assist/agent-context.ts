import type { Field, FieldOption, PageContext } from '../../protocol/context.js';
import type { Session } from '../session.js';

/** A field of which an agent learns only whether it is filled. */
export interface ValuelessField extends Omit<Field, 'value' | 'options' | 'invalid'> {
  filled: boolean;
  options?: Omit<FieldOption, 'selected'>[];
  invalid?: true;
}

export interface AgentContext extends Omit<PageContext, 'fields'> {
  fields: (Field | ValuelessField)[];
}

export const showsValues = (session: Session): boolean => !!session.lead?.element.hasAttribute('agent-values');

/** Which option is selected gives the value away, and the reason why it is invalid can quote it. */
function withoutValue({ value, options, invalid, ...field }: Field): ValuelessField {
  return {
    ...field,
    filled: Array.isArray(value) ? value.length > 0 : !!value,
    ...(options && { options: options.map(({ value, text, group }) => ({ value, text, ...(group && { group }) })) }),
    ...(invalid && { invalid: true }),
  };
}

/** Exactly what an agent outside the page gets. Every such agent, and the visitor's view of it, must come through here. */
export async function agentContext(session: Session): Promise<AgentContext> {
  const context = await session.getContext();
  return showsValues(session) ? context : { ...context, fields: context.fields.map(withoutValue) };
}
