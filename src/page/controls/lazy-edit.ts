import type { Edit, Refusal } from './control.js';

type Operations = typeof import('./operate/operations.js');

/** The code that works widgets, which a page of native fields never needs. */
export const loadOperations = (): Promise<Operations> => import('./operate/operations.js');

/** An edit that is planned only once that code has loaded. */
export function lazyEdit(plan: (operations: Operations) => Edit | Refusal): Edit {
  let edit: Edit | undefined;
  return {
    async apply() {
      const operations = await loadOperations().catch(() => undefined);
      const planned = operations ? plan(operations) : { code: 'load-failed', reason: 'could not be reached just now' };
      return 'code' in planned ? planned : (edit = planned).apply();
    },
    retry: async () => edit?.retry?.(),
    isKept: () => !!edit?.isKept(),
    revert: () => edit?.revert(),
  };
}
