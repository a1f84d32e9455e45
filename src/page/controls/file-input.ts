import { isEmpty, type ControlKind } from './control.js';
import { fireChange, setProperty, visit } from './events.js';

export const fileInput: ControlKind = {
  matches: (element, tag) => tag === 'input' && (element as HTMLInputElement).type === 'file',

  standIn: (element, sight, labels) =>
    labels.find((label) => sight.isVisible(label)) ?? (sight.isOverlay(element) ? element : undefined),

  create({ members }) {
    const input = members[0] as HTMLInputElement;
    const clear = (): void => {
      setProperty(input, 'value', '');
      fireChange(input);
    };
    return {
      element: input,
      members,
      type: 'file',
      read: () => Array.from(input.files ?? [], ({ name }) => name).join(', '),
      plan(value) {
        if (!isEmpty(value)) return { code: 'needs-tap', reason: 'needs a tap, since only you can choose a file' };
        const before = new DataTransfer();
        for (const file of input.files ?? []) before.items.add(file);
        return {
          apply: () => visit(input, clear),
          isKept: () => !input.value,
          revert() {
            input.files = before.files;
            fireChange(input);
          },
        };
      },
    };
  },
};
