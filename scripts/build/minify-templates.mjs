import { transformSync } from 'esbuild';

function* taggedTemplates(node) {
  if (node.type === 'TaggedTemplateExpression') yield node;
  for (const child of Object.values(node)) {
    if (child && typeof child === 'object') yield* taggedTemplates(child);
  }
}

/** A line break becomes a space and is never dropped, so that the text reads as it does in the source's tests. */
const collapse = (text) => text.replace(/\s+/g, (space) => (space.includes('\n') ? ' ' : space));

function minifyStyles({ cooked }) {
  const { code, warnings } = transformSync(cooked, { loader: 'css', minify: true });
  if (warnings.length) throw new Error(`CSS: ${warnings[0].text}`);
  return code.trim().replace(/\\|`|\$\{/g, '\\$&');
}

function edits({ tag, quasi: { quasis } }) {
  if (!['css', 'html', 'svg'].includes(tag.name)) return [];
  if (quasis.some(({ value }) => /<(pre|textarea)\b/.test(value.raw))) return [];
  // Styles with values in them are not whole CSS, so they cannot be parsed.
  const wholeStyles = tag.name === 'css' && quasis.length === 1;
  return quasis.map(({ start, value }) => ({
    start,
    length: value.raw.length,
    text: wholeStyles ? minifyStyles(value) : collapse(value.raw),
  }));
}

/** A Rollup plugin that minifies Lit's `css`, `html` and `svg` templates. It goes after TypeScript is compiled. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return null;
      const lastFirst = [...taggedTemplates(this.parse(code))].flatMap(edits).sort((a, b) => b.start - a.start);
      for (const { start, length, text } of lastFirst) code = code.slice(0, start) + text + code.slice(start + length);
      return { code, map: null };
    },
  };
}
