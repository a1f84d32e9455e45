import { expect } from '@open-wc/testing';
import { isSameTarget, listTargets, riskOf } from '../../../src/page/actions/index.ts';
import { byId, draw, drawFrame, newPage, shadow, speakInEach, target, targetNames } from './setup.js';

const MIXED = `<a href="/a">Plans</a><button>Open</button><div role="tab">Specs</div><div role="menuitemradio">Large</div>
  <details><summary>More</summary><button>Folded</button></details><label><input type="checkbox"> Gift</label>
  <label><input type="radio" name="r"> Red</label><label><input type="radio" name="r"> Blue</label>
  <label>Password <input type="password" value="hunter2"></label><span onclick="">Script</span>
  <div style="cursor:pointer"><b>Card</b></div><input type="button" value="Go"><button disabled>Off</button>
  <button aria-disabled="true">Off too</button><button hidden>Gone</button><fieldset disabled><button>Locked</button></fieldset>
  <div data-voice-private><button>Private</button></div><voice-touchpoint><button>Ours</button></voice-touchpoint>`;

describe('targets', () => {
  speakInEach();

  it('lists what can be clicked, in reading order', () => {
    draw(MIXED);
    expect(targetNames().join()).to.equal('Plans,Open,Specs,Large,More,Gift,Red,Blue,Password,Script,Card,Go');
  });

  it('describes the buttons alone, once each', () => {
    draw(`${MIXED}<button>open</button><a href="javascript:;">Toggle</a>`);
    expect(newPage().describe().buttons.join()).to.equal('Open,Specs,Large,More,Script,Go,Toggle');
  });

  it('looks into shadow roots and frames', async () => {
    draw(`<x-a data-voice-aliases="Store">${shadow('<button><slot></slot></button>')}Keep</x-a>`);
    await drawFrame('<button>Framed</button>');
    expect(listTargets().map(({ names }) => names)).to.eql([['Keep', 'Store'], ['Framed']]);
    expect(newPage().describe().buttons).to.eql(['Keep', 'Framed']);
  });

  it('counts nested twins and repeated links once, but not look-alikes', () => {
    draw(`<a href="/a"><button>Twin</button></a><div style="cursor:pointer"><a href="/b">Inner</a></div>
      <a href="/c">Same</a><a href="/c">Same</a><a href="/d">Same</a><a href="#">Edit</a><a href="#">Edit</a>
      <label style="cursor:pointer"><input type="checkbox" hidden><span>Styled</span></label>`);
    expect(targetNames().join()).to.equal('Twin,Inner,Same,Same,Edit,Edit,Styled');
  });

  it('leaves out a container that listens for its children, and a label’s drawn tick', () => {
    const page = draw(`<p>Delete nothing</p><button>Real</button>
      <label><input type="checkbox"><b style="cursor:pointer">✓</b> Gift</label>`);
    page.onclick = () => {};
    expect(targetNames()).to.eql(['Real', '✓ Gift']);
  });

  it('gives every name, and none that is private', () => {
    draw(`<button aria-label="Close window" data-voice-aliases="shut, leave">Done <i data-voice-private>Ann</i></button>
      <button><svg width="20" height="20"></svg></button>`);
    expect(listTargets().map(({ names }) => names)).to.eql([['Close window', 'Done', 'shut', 'leave'], []]);
  });

  it('sees only an open modal', () => {
    draw('<button>Behind</button><dialog id="d"><button>Within</button></dialog>');
    byId('d').showModal();
    expect([targetNames(), newPage().describe().buttons]).to.eql([['Within'], ['Within']]);
  });

  for (const [change, make] of Object.entries({
    removed: (link) => link.remove(),
    hidden: (link) => (link.hidden = true),
    disabled: (link) => link.setAttribute('aria-disabled', 'true'),
    renamed: (link) => (link.textContent = 'Pay $90'),
    redirected: (link) => (link.href = '/b'),
    private: (link) => link.setAttribute('data-voice-private', ''),
  })) {
    it(`is not the same once ${change}`, () => {
      draw('<a href="/a">Pay $9</a>');
      const pay = target('Pay $9');
      expect(isSameTarget(pay)).to.equal(true);
      make(pay.element);
      expect(isSameTarget(pay)).to.equal(false);
    });
  }
});

describe('risk', () => {
  speakInEach();

  for (const [risk, list] of Object.entries({
    pay: 'Buy now|Pay $20|Place your order|Confirm and pay|Donate|Subscribe for €5 a month|Realizar pedido|Payer|Passer la commande|Jetzt kaufen|Zahlungspflichtig bestellen|Finalizar compra|अभी खरीदें|भुगतान करें|ऑर्डर करें',
    delete:
      'Delete|Yes, delete it|Remove item|Discard draft|Cancel my subscription|Close account|Reset|Clear form|Empty cart|Eliminar cuenta|Supprimer|Résilier|Konto löschen|Abo kündigen|Excluir|हटाएँ|ऑर्डर रद्द करें',
    none: 'Payment options|How to buy|Add to cart|Cancel|Close|Order history|Purchase history|Clear filters|Reset password|Deleted items|PayPal help|Subscribe|Cómo comprar|Mes commandes|Zahlungsarten|कैसे खरीदें',
  })) {
    it(`knows the words for ${risk}`, () => {
      const names = list.split('|');
      draw(names.map((name) => `<button>${name}</button>`).join(''));
      const found = listTargets().filter((one) => (one.risk ?? 'none') === risk);
      expect(found.map(({ name }) => name)).to.eql(names);
    });
  }

  it('knows each way to submit', () => {
    customElements.define(
      'x-button',
      class extends HTMLElement {
        static formAssociated = true;
      },
    );
    draw(`<form id="f"><input aria-label="A"><button><b id="part">Plain</b></button><input type="image" alt="Image" width="40" height="20" src="/demo/leaf.svg">
      <button id="h" hidden></button><label for="h">Label</label><div role="button">Send message</div>
      <x-button type="submit">${shadow('<button><slot></slot></button>')}Custom</x-button>
      <button type="button">Next</button><button type="reset">Again</button></form><button form="f">Outside</button>
      <div><input aria-label="B"><button>Enviar</button></div><a href="/x" data-method="delete">Bye</a>
      <label><input type="radio"> Pay later</label><header><button>Sign in</button></header>`);
    const risks = listTargets().flatMap(({ name, risk }) => (risk ? `${name}:${risk}` : []));
    expect(risks.join()).to.equal(
      'Plain:submit,Image:submit,Label:submit,Send message:submit,Custom:submit,Again:delete,Outside:submit,Enviar:submit,Bye:delete',
    );
    expect(riskOf(byId('part'))).to.equal('submit');
  });

  it('takes the risk of what a click reaches on its way out', () => {
    draw('<div onclick="" aria-label="Delete photo"><i role="button">x</i></div>');
    expect(target('x').risk).to.equal('delete');
  });
});
