import { isEmpty, type ControlKind, type Edit } from './control.js';
import { fireChange, visit } from './events.js';

export const fileInput: ControlKind = {
  matches: (element, tag) => tag === 'input' && (element as HTMLInputElement).type === 'file',

  standIn: (element, sight, labels) =>
    labels.find((label) => sight.isVisible(label)) ?? (sight.isOverlay(element) ? element : undefined),

  create({ members }) {
    const input = members[0] as HTMLInputElement;
    const held = (): File[] => [...(input.files ?? [])];
    const hold = (files: File[]): Promise<void> =>
      visit(input, () => {
        const transfer = new DataTransfer();
        for (const file of files) transfer.items.add(file);
        input.files = transfer.files;
        fireChange(input);
      });
    const edit = (files: File[], before = held()): Edit => ({
      apply: () => hold(files),
      isKept: () => held().length === files.length,
      revert: () => hold(before),
    });
    return {
      element: input,
      members,
      type: 'file',
      read: () => Array.from(input.files ?? [], ({ name }) => name).join(', '),
      remember() {
        const files = held();
        return () => edit(files);
      },
      plan: (value) =>
        isEmpty(value) ? edit([]) : { code: 'needs-tap', reason: 'needs a tap, since only you can choose a file' },
    };
  },
};
