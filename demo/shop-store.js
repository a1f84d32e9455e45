// The shop's own stock, cart and orders. Nothing here knows of voice.

export const PRODUCTS = [
  ['Red Onions', 'Fieldrow', 'Vegetables', 1.8, { names: { hi: ['लाल प्याज़', 'lal pyaaz'], es: ['cebollas rojas'] } }],
  ['Organic Onions', 'Fieldrow', 'Vegetables', 2.6, { names: { hi: ['जैविक प्याज़'] } }],
  ['Tomatoes', 'Fieldrow', 'Vegetables', 3.1, { names: { hi: ['टमाटर', 'tamatar'], es: ['tomates'] } }],
  ['Mango Juice 500 ml', 'Sunvale', 'Drinks', 2.2, { names: { hi: ['आम का जूस'] } }],
  ['Apple Juice 1 l', 'Sunvale', 'Drinks', 2.9, { names: { hi: ['सेब का जूस'] } }],
  ['Noodles', 'Kettleby', 'Grocery', 1.4, { names: { hi: ['नूडल्स'] } }],
  ['Honey', 'Kettleby', 'Grocery', 6.5, { soldOut: true, names: { hi: ['शहद'] } }],
  ['Herbal Shampoo', 'Lumo', 'Care', 4.8, { names: { hi: ['हर्बल शैम्पू'] } }],
  ['Baby Shampoo', 'Lumo', 'Care', 3.9, { names: { hi: ['बेबी शैम्पू'] } }],
  ['Repair Shampoo', 'Lumo', 'Care', 8.5, { names: { hi: ['रिपेयर शैम्पू'] } }],
  ['Green Tea', 'Quillfern', 'Drinks', 9, { names: { hi: ['हरी चाय'] } }],
  ['Black Tea', 'Quillfern', 'Drinks', 8, { names: { hi: ['काली चाय'] } }],
  ['Oolong Tea', 'Quillfern', 'Drinks', 12, { names: { hi: ['ऊलोंग चाय'] } }],
  ['Camomile Tea', 'Quillfern', 'Drinks', 7, { names: { hi: ['कैमोमाइल चाय'] } }],
].map(([name, brand, category, price, rest], at) => ({
  id: at + 1,
  name,
  brand,
  category,
  price,
  ...rest,
}));

export const orders = [];
const cart = new Map();

const part = (id) => document.getElementById(id);
const dollars = (amount) => `$${amount.toFixed(2)}`;

function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The products that have each of these words, in the singular or the plural. */
export function productsWith(text) {
  const words = (some) =>
    some
      .toLowerCase()
      .match(/\p{L}+/gu)
      ?.map((word) => word.replace(/e?s$|e$/, '')) ?? [];
  return PRODUCTS.filter(({ name, brand, category }) =>
    words(text).every((word) => words(`${name} ${brand} ${category}`).includes(word)),
  );
}

export function showProducts(products, text) {
  part('showing').textContent = text ? `${products.length} found for “${text}”` : 'Everything on the shelves';
  part('results').replaceChildren(
    ...products.map(({ id, name, brand, price, soldOut }) =>
      element(
        'li',
        {},
        element('strong', {}, name),
        element('small', {}, `${brand} · ${dollars(price)}`),
        element(
          'button',
          {
            className: 'button',
            value: id,
            disabled: !!soldOut,
            ariaLabel: `${soldOut ? 'Sold out:' : 'Pick'} ${name}`,
          },
          soldOut ? 'Sold out' : 'Pick',
        ),
      ),
    ),
  );
}

const cartLines = () => [...cart].map(([{ name }, count]) => `${count} × ${name}`);

function showCart() {
  part('cart').replaceChildren(...cartLines().map((line) => element('li', {}, line)));
  part('place').disabled = !cart.size;
}

export function addToCart(product, count) {
  cart.set(product, (cart.get(product) ?? 0) + count);
  showCart();
}

export function showOrders(current) {
  part('orders').replaceChildren(
    ...orders.map((order) =>
      element(
        'li',
        { ariaCurrent: order === current ? 'true' : null },
        `${order.lines.join(', ')}: ${order.cancelled ? 'cancelled' : dollars(order.total)}`,
      ),
    ),
  );
}

part('place').addEventListener('click', () => {
  orders.push({ lines: cartLines(), total: [...cart].reduce((sum, [{ price }, count]) => sum + price * count, 0) });
  cart.clear();
  showCart();
  showOrders();
});

showProducts(PRODUCTS);
