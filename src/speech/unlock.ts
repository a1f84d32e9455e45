/** The synthesizer that a tap has already reached. */
let unlocked: SpeechSynthesis | undefined;

/** iOS mutes a page until it has spoken inside a tap, and a reply comes too late for that. Call this in the tap. */
export function unlockSpeech(): void {
  try {
    if (unlocked === speechSynthesis) return;
    const silence = new SpeechSynthesisUtterance('');
    silence.volume = 0;
    speechSynthesis.speak(silence);
    if (navigator.userActivation.isActive) unlocked = speechSynthesis;
  } catch {
    // The browser cannot speak, or cannot tell whether this was a tap.
  }
}
