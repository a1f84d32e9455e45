// The shop's voice: one callback for searches, and one for orders.
import { retail } from '/dist/cdn/retail.js';
import { addToCart, orders, PRODUCTS, productsWith, showOrders, showProducts } from './shop-store.js';

const MOST_SPOKEN_CHOICES = 3;
const part = (id) => document.getElementById(id);

/** How many the visitor asked for, while the product is still to be picked on the screen. */
let wanted;

function onSearch({ item, filters, sorting, isAddToCart }, { signal }) {
  wanted = undefined;
  if (part('offline').checked) return 'FAILURE';
  if (filters.some((filter) => filter !== 'IN_STOCK') || (sorting && sorting.by !== 'PRICE')) return 'UNSUPPORTED';
  if (!item.description && !item.category && !item.brand) return 'ITEM_NOT_SPECIFIED';

  const { minAmount = 0, maxAmount = Infinity } = item.price ?? {};
  const words = [item.description, item.brand, item.category].join(' ');
  const found = (item.id ? PRODUCTS.filter(({ id }) => id === item.id) : productsWith(words)).filter(
    ({ price, soldOut }) => price >= minAmount && price <= maxAmount && !(soldOut && filters.length),
  );
  if (sorting) found.sort((a, b) => (sorting.order === 'ASCENDING' ? a.price - b.price : b.price - a.price));
  showProducts(found, item.description || words.trim());
  if (!found.length) return 'ITEM_NOT_FOUND';
  if (found.every(({ soldOut }) => soldOut)) return 'ITEM_OUT_OF_STOCK';
  if (!isAddToCart) return 'SUCCESS';

  if (found.length > MOST_SPOKEN_CHOICES) {
    wanted = item.quantity?.amount;
    signal.addEventListener('abort', () => (wanted = undefined));
    return 'ITEM_AMBIGUOUS_FORCE_UI';
  }
  if (found.length > 1) return { condition: 'ITEM_AMBIGUOUS', choices: found };
  if (!item.quantity) return 'ITEM_QUANTITY_REQUIRED';
  // Whatever is sold by weight comes in one pack.
  addToCart(found[0], /^(g|ml|oz)$/.test(item.quantity.unit) ? 1 : Math.ceil(item.quantity.amount));
  return 'SUCCESS';
}

function onOrder({ action, index, confirmation }) {
  if (!orders.length) return 'ORDER_HISTORY_EMPTY';
  const order = orders.at(index > 0 ? index - 1 : -1);
  if (!order || (action === 'CANCEL' && order.cancelled)) return 'ORDER_NOT_FOUND';
  showOrders(index || action === 'CANCEL' ? order : undefined);
  if (action === 'VIEW') return 'SUCCESS';
  if (confirmation === 'UNKNOWN') return 'ORDER_CANCEL_CONFIRMATION_REQUIRED';
  if (confirmation === 'DENIED') return 'ORDER_CANCEL_USER_DENIED';
  // A real shop would ask its server here.
  setTimeout(() => {
    order.cancelled = true;
    showOrders(order);
    shop.notify('ORDER_CANCEL_USER_CONFIRMED');
  }, 600);
  return 'WAITING';
}

await customElements.whenDefined('voice-touchpoint');
const shop = retail(document.querySelector('voice-touchpoint'), { catalog: PRODUCTS, onSearch, onOrder });

part('search').addEventListener('submit', (event) => {
  event.preventDefault();
  const text = part('query').value.trim();
  showProducts(productsWith(text), text);
  shop.context.set(text);
  shop.reportSearch();
});

part('results').addEventListener('click', ({ target }) => {
  const product = PRODUCTS.find(({ id }) => id === Number(target.closest('button')?.value));
  if (!product) return;
  addToCart(product, Math.ceil(wanted ?? 1));
  wanted = undefined;
  shop.reportClick({ product: product.id });
  shop.notify({ condition: 'SUCCESS', item: product.name });
});

const searches = new Map();
document.addEventListener('voice-analytics', ({ detail: { type, source, searchId } }) => {
  if (type === 'search') searches.set(searchId, { source });
  else if (searches.has(searchId)) searches.get(searchId).clicked = true;
  const tally = (kind) => {
    const made = [...searches.values()].filter((search) => search.source === kind);
    return `${made.length} ${kind} (${made.filter(({ clicked }) => clicked).length} with a click)`;
  };
  part('worth').textContent = `Searches: ${tally('voice')}, ${tally('typed')}.`;
});
