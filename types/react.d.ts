import type { DetailedHTMLProps, HTMLAttributes } from 'react';
import type { VoiceEventMap } from '../dist/index.js';
import type { ElementProps } from './attributes.js';

/** React 19 listens for the event whose name follows `on`, exactly as it is written. */
type Listeners = { [Name in keyof VoiceEventMap as `on${Name}`]?: (event: VoiceEventMap[Name]) => void };

type Elements = {
  [Tag in keyof ElementProps]: DetailedHTMLProps<
    HTMLAttributes<HTMLElementTagNameMap[Tag]>,
    HTMLElementTagNameMap[Tag]
  > &
    ElementProps[Tag] &
    Listeners;
};

declare module 'react' {
  namespace JSX {
    interface IntrinsicElements extends Elements {}
  }
}
