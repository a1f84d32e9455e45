import { VoiceAssist } from './elements/assist/voice-assist.js';
import { VoiceForm } from './elements/form/voice-form.js';
import { VoiceNarration } from './elements/narration/voice-narration.js';
import { register } from './elements/register.js';
import { VoiceTouchpoint } from './elements/touchpoint/voice-touchpoint.js';

register('voice-touchpoint', VoiceTouchpoint);
register('voice-form', VoiceForm);
register('voice-assist', VoiceAssist);
register('voice-narration', VoiceNarration);
