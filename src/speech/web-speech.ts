/** The parts of Web Speech recognition that we use. TypeScript's DOM library leaves them out. */

export interface EngineResult extends ArrayLike<{ transcript: string; confidence?: number }> {
  isFinal?: boolean;
}

export interface EngineEvent {
  results?: ArrayLike<EngineResult>;
  error?: string;
}

export type EngineEventName = 'start' | 'audiostart' | 'result' | 'error' | 'end';

export interface Engine extends Partial<Record<`on${EngineEventName}`, (event: EngineEvent) => void>> {
  lang: string;
  continuous: boolean;
  interimResults: boolean;
  maxAlternatives: number;
  processLocally?: boolean;
  phrases?: object[];
  start(): void;
  stop(): void;
  abort(): void;
  addEventListener?(name: EngineEventName, listener: (event: EngineEvent) => void): void;
}

export interface EngineClass {
  new (): Engine;
  available?(options: { langs: string[]; processLocally: boolean }): Promise<string>;
}

export interface SpeechGlobals {
  SpeechRecognition?: EngineClass;
  webkitSpeechRecognition?: EngineClass;
  SpeechRecognitionPhrase?: new (phrase: string, boost: number) => object;
}
