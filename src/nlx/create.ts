import { register } from '../elements/register.js';
import { VoiceTouchpoint } from '../elements/touchpoint/voice-touchpoint.js';
import type { CreateOptions } from './options.js';
import type { TouchpointInstance } from './touchpoint-instance.js';

/** Puts a touchpoint on the page, with the API of NLX's Touchpoint in its bidirectional mode. */
export async function create(options: CreateOptions = {}): Promise<TouchpointInstance> {
  if (typeof document === 'undefined') throw new Error('create() needs a page. Call it in the browser.');
  const { mount } = await import('./touchpoint-instance.js');
  register('voice-touchpoint', VoiceTouchpoint);
  return mount(options);
}
