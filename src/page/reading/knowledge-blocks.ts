import { Scan } from '../scan.js';
import { native } from '../tree.js';

/** The JSON that a site has written inside its `<voice-assist>` elements. */
export function knowledgeBlocks(scan = new Scan()): string[] {
  return (scan.survey.roots as ParentNode[])
    .flatMap((root) => [
      ...native(root, 'querySelectorAll').call(root, 'voice-assist>script[type="application/json" i]'),
    ])
    .filter((script) => !scan.isPrivate(script))
    .map((script) => script.textContent ?? '');
}
