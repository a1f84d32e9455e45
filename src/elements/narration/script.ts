export interface NarrationScript {
  /** A BCP 47 tag, or the name of a voice. */
  voice?: string;
  slides: { text?: string }[];
}

const MOST_SLIDES = 10_000;
const LONGEST_TEXT = 100_000;

function parse(json: string): unknown {
  try {
    return JSON.parse(json.trim());
  } catch (error) {
    throw new SyntaxError(`The narration script is not valid JSON: ${(error as Error).message}`, { cause: error });
  }
}

/** Checks a script, or its JSON. Throws with the cause. */
export function readScript(given: unknown): NarrationScript {
  const { voice, slides } = Object(typeof given === 'string' ? parse(given) : given) as Record<string, unknown>;
  if (!Array.isArray(slides)) throw new TypeError('The narration script needs "slides", an array.');
  if (slides.length > MOST_SLIDES) throw new RangeError(`A narration script may have at most ${MOST_SLIDES} slides.`);
  if (typeof (voice ?? '') !== 'string') throw new TypeError('"voice" in the narration script must be a string.');
  return {
    voice: (voice as string | null | undefined)?.trim() || undefined,
    slides: slides.map((slide: unknown, at) => {
      const text = typeof slide === 'object' ? ((slide as { text?: unknown } | null)?.text ?? '') : undefined;
      if (typeof text !== 'string') throw new TypeError(`slides[${at}] must be an object whose "text" is a string.`);
      if (text.length > LONGEST_TEXT)
        throw new RangeError(`slides[${at}].text may have at most ${LONGEST_TEXT} characters.`);
      return { text: text.trim() };
    }),
  };
}
