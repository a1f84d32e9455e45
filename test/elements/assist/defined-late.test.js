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

it('moves a slotted subscriber to a nearer <voice-assist> that is drawn later', async () => {
  await import('../../../src/define.ts');
  class StockTag extends LitElement {
    scope = new ContextConsumer(this, { context: assistContext, subscribe: true });
  }
  customElements.define('stock-tag', StockTag);
  const outer = await fixture('<voice-assist><div><stock-tag></stock-tag></div></voice-assist>');
  const tag = outer.querySelector('stock-tag');
  expect(tag.scope.value === outer).to.equal(true);
  const root = outer.firstChild.attachShadow({ mode: 'open' });
  root.innerHTML = '<voice-assist><slot></slot></voice-assist>';
  await root.firstChild.updateComplete;
  expect(tag.scope.value === root.firstChild).to.equal(true);
});
