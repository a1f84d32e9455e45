import { createContext } from '@lit/context';
import type { Session } from './session.js';

// Elements reach the other folders through this one.
export { CommandRegistry, type Configured, type RegistryLinks } from '../commands/registry.js';

/** How an element's inner parts find the session. It is undefined while the element is out of the page. */
export const sessionContext = createContext<Session | undefined>('voice-touchpoint/session');
