import type { HTMLAttributes, PublicProps } from 'vue';
import type { VoiceEventMap } from '../dist/index.js';
import type { ElementProps } from './attributes.js';

type Camel<Name> = Name extends `${infer Head}-${infer Tail}` ? `${Head}${Capitalize<Camel<Tail>>}` : Name;

/** Vue's checker looks attributes and listeners up in camel case. */
type Props<Tag extends keyof ElementProps> = {
  [Name in keyof ElementProps[Tag] as Camel<Name>]: ElementProps[Tag][Name];
} & { [Name in keyof VoiceEventMap as Camel<`on-${Name}`>]?: (event: VoiceEventMap[Name]) => void };

type Elements = {
  [Tag in keyof ElementProps]: new () => HTMLElementTagNameMap[Tag] & {
    $props: Props<Tag> & HTMLAttributes & PublicProps;
  };
};

declare module 'vue' {
  interface GlobalComponents extends Elements {}
}
