import { done, refused, type Action } from './action.js';

function stepping(direction: 'undo' | 'redo'): Action {
  return (_, { desk, words, scope }) => ({
    async run() {
      const whole = await desk.history.step(direction, scope);
      if (whole === undefined)
        return refused(`nothing-to-${direction}`, direction === 'undo' ? words.nothingToUndo : words.nothingToRedo);
      return whole
        ? done(direction === 'undo' ? words.undone : words.redone)
        : refused('changed-since', words.partlyUndone);
    },
  });
}

export const undo = stepping('undo');
export const redo = stepping('redo');
