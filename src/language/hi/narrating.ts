import type { Narrating } from '../narrating.js';

export const narrating: Narrating = {
  name: 'वाचन',
  ask: 'क्या आप इसे सुनना चाहेंगे?',
  allow: 'पढ़कर सुनाएँ',
  decline: 'केवल कैप्शन',
  mute: 'वाचन म्यूट करें',
  voice: 'आवाज़',
};
