import { VoiceForm } from './elements/form/voice-form.js';
import { register } from './elements/register.js';
import { VoiceTouchpoint } from './elements/touchpoint/voice-touchpoint.js';

register('voice-touchpoint', VoiceTouchpoint);
register('voice-form', VoiceForm);
