const TOPICS = 'Billing Shipping Office Factory Warehouse Branch Partner Vendor Client Guest'.split(' ');
const NOUNS = 'reference colour weight height batch grade finish margin rating remark'.split(' ');
const KINDS = [
  (own) => `<input ${own}>`,
  (own) => `<input ${own} type="number" min="0">`,
  (own) =>
    `<select ${own}><option></option><option>Small</option><option>Medium</option><option>Large</option></select>`,
  (own) => `<input ${own} placeholder="Optional">`,
  (own) => `<input ${own} type="checkbox">`,
  (own) => `<input ${own} type="date">`,
  (own) => `<textarea ${own}></textarea>`,
];

/** A form of `count` fields of mixed kinds, each with a `<label for>`. The last three are a name, an e-mail and a city. */
export function largeForm(count) {
  const filler = Array.from({ length: count - 3 }, (_, at) => [
    `${TOPICS[at % 10]} ${NOUNS[Math.floor(at / 10) % 10]} ${Math.floor(at / 100) + 1}`,
    `f${at}`,
    KINDS[at % KINDS.length],
  ]);
  const fields = [
    ...filler,
    ...['First name', 'Email', 'City'].map((name) => [name, name.split(' ')[0].toLowerCase(), KINDS[0]]),
  ];
  const rows = fields.map(
    ([name, id, control]) => `<div><label for="${id}">${name}</label> ${control(`id="${id}" name="${id}"`)}</div>`,
  );
  return `<form>${rows.join('\n')}</form>`;
}
