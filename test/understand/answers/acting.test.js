import { expect } from '@open-wc/testing';
import { answering } from '../../../src/language/en/answering.ts';
import { lexicon } from '../../../src/language/en/lexicon/index.ts';
import { vocabularyOf } from '../../../src/language/vocabulary.ts';
import { findAnswer } from '../../../src/understand/answers/find-answer.ts';
import { Graph } from '../../../src/understand/answers/graph.ts';
import { Inquiry } from '../../../src/understand/answers/inquiry.ts';
import { options } from '../../commands/matching.js';

const knowledge = Object.entries({
  delete: 'How do I delete my account?',
  cancel: 'How do I cancel my subscription?',
  move: 'How do I transfer from savings to checking?',
  enter: 'How do I sign in?',
  track: 'Where is my order?',
}).map(([action, question]) => ({ questions: [question], answer: 'Right.', action }));

describe('an entry that acts', () => {
  for (const [question, action] of [
    ['can I delete my account', 'delete'],
    ['where can I delete my account', 'delete'],
    ['is there a way to cancel the subscription', 'cancel'],
    ['I want to transfer to checking from savings', 'move'],
    ["where's my order", 'track'],
    ['what is my account'],
    ['where is my account'],
    ['how do I not delete my account'],
    ['did I cancel my subscription'],
    ["I don't want to cancel my subscription"],
    ['what happens if I cancel my subscription'],
    ['how do I transfer from checking to savings'],
    ['can I transfer checking to savings'],
    ['how do I sign out'],
    ['how do I cancel my order'],
  ])
    it(`${action ? 'runs' : 'does not run'} for "${question}"`, () => {
      const inquiry = new Inquiry(question, answering, vocabularyOf(lexicon), options.setting);
      const sources = { graph: new Graph([]), title: '', knowledge, passages: () => [] };
      expect(findAnswer(inquiry, true, sources).entry?.action).to.equal(action);
    });
});
