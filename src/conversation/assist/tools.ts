import type { Session } from '../session.js';
import { runForAgent } from './agent-command.js';
import { agentContext } from './agent-context.js';
import { failure } from '../../protocol/command.js';

type Input = Record<string, unknown>;

export interface Tool {
  name: string;
  description: string;
  inputSchema: object;
  annotations: { readOnlyHint: boolean; untrustedContentHint: boolean };
  execute(input?: Input | null): Promise<unknown>;
}

const TEXT = { type: 'string' };
const CONFIRMS = 'If the result is "needs-confirmation", the visitor is being asked on the page: do not try again.';

const object = (properties: Input, required = Object.keys(properties)): object => ({
  type: 'object',
  properties,
  required,
});

/** What another assistant may do on the page. */
export function toolsFor(session: Session): Tool[] {
  const tool = (name: string, description: string, inputSchema: object, run: (input: Input) => unknown): Tool => ({
    name,
    description,
    inputSchema,
    annotations: { readOnlyHint: name === 'get_page_context', untrustedContentHint: true },
    execute: async (input) => await run(input ?? {}),
  });
  const send = (command: object): unknown => runForAgent(session, command);
  const value = { anyOf: [TEXT, { type: 'number' }, { type: 'boolean' }, { type: 'array', items: TEXT }] };
  return [
    tool(
      'get_page_context',
      'Describes this page: its form fields, destinations, buttons, actions, structured data and text. Call it first, and again after the page changes.',
      object({}),
      () => agentContext(session),
    ),
    tool(
      'fill_fields',
      'Fills in form fields, by their ids in the page context. A choice takes the value or text of an option, a date YYYY-MM-DD. It submits nothing.',
      object({ fields: { type: 'array', items: object({ id: TEXT, value }) } }),
      ({ fields }) => send({ classification: 'input', fields }),
    ),
    tool(
      'navigate',
      `Goes to one of the page context's destinations, or to a path on this site. ${CONFIRMS}`,
      object({ destination: TEXT }),
      ({ destination }) => send({ classification: 'navigation', action: 'page_custom', destination }),
    ),
    tool(
      'press_button',
      `Presses one of the page context's buttons, such as the one that submits a form. ${CONFIRMS}`,
      object({ name: TEXT }),
      ({ name }) => send({ classification: 'custom', action: 'page.click', payload: { name } }),
    ),
    tool(
      'run_action',
      `Runs one of the site's own commands, which the page context lists as actions. ${CONFIRMS}`,
      object({ action: TEXT, payload: { type: 'object' } }, ['action']),
      async ({ action, payload }) => {
        // No command counts as active before this.
        await session.site();
        return session.lead?.commands?.active().some(({ name }) => name === action)
          ? send({ classification: 'custom', action, payload })
          : failure('unknown-action', 'The page context lists no such action.');
      },
    ),
  ];
}
