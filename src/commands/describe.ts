import type { AnyDefinition } from './definition.js';

export declare function describeCommands(
  definitions: readonly AnyDefinition[],
  format: 'markdown' | 'html' | 'json',
): string;

/** One section for each set. The title of the commands that are in no set is empty. */
export declare function helpEntries(
  definitions: readonly AnyDefinition[],
): { title: string; entries: { say: string; pattern?: boolean; note?: string }[] }[];

export declare function sampleSentence(definition: AnyDefinition): string | undefined;
