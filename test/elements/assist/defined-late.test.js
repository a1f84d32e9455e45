import { ContextConsumer } from '@lit/context';
import { expect, fixture } from '@open-wc/testing';
import { LitElement } from 'lit';
import { assistContext } from '../../../src/index.ts';

it('answers a component in a shadow tree that asked before <voice-assist> was defined', async () => {
  class PriceTag extends LitElement {
    scope = new ContextConsumer(this, {
      context: assistContext,
      callback: (scope) => scope.provide((assist) => assist.structuredData.push({ price: 3 })),
    });
  }
  customElements.define('price-tag', PriceTag);
  const outer = await fixture('<voice-assist><voice-assist><div></div></voice-assist></voice-assist>');
  const tag = outer.querySelector('div').attachShadow({ mode: 'open' }).appendChild(new PriceTag());
  expect(tag.scope.value).to.equal(undefined);
  await import('../../../src/define.ts');
  await outer.updateComplete;
  expect(tag.scope.value === outer.firstChild).to.equal(true);
  expect((await tag.scope.value.getAssist()).structuredData).to.eql([{ price: 3 }]);
});
