import { transformSync } from 'esbuild';
import { nodesOf } from './syntax.mjs';

/** A line break becomes a space, so that the text reads as it does in the source's tests. Only a tag's end drops one. */
const collapse = (text) =>
  text.replace(/\s+(?:\/?>)?/g, (space) => (space.includes('\n') ? space.trim().replace('/', ' /') || ' ' : space));

function minifyStyles({ cooked }) {
  const { code, warnings } = transformSync(cooked, { loader: 'css', minify: true });
  if (warnings.length) throw new Error(`CSS: ${warnings[0].text}`);
  // esbuild leaves the value of a custom property as it is.
  return code
    .trim()
    .replace(/([:,]) /g, '$1')
    .replace(/\\|`|\$\{/g, '\\$&');
}

function edits({ tag, end, quasi: { quasis } }) {
  if (!['css', 'html', 'svg'].includes(tag.name)) return [];
  if (quasis.some(({ value }) => /<(pre|textarea)\b/.test(value.raw))) return [];
  // Styles with no values in them can be parsed, and need none of the checks that the tag brings along.
  if (tag.name === 'css' && quasis.length === 1)
    return [{ start: tag.start, length: end - tag.start, text: `wholeCSS(\`${minifyStyles(quasis[0].value)}\`)` }];
  return quasis.map(({ start, value }) => ({ start, length: value.raw.length, text: collapse(value.raw) }));
}

/** A Rollup plugin that minifies Lit's `css`, `html` and `svg` templates. It goes after TypeScript is compiled. */
export function minifyTemplates() {
  return {
    name: 'minify-templates',
    transform(code, id) {
      if (!id.endsWith('.ts') || !/\b(css|html|svg)`/.test(code)) return null;
      const lastFirst = [...nodesOf(this.parse(code), 'TaggedTemplateExpression')]
        .flatMap(edits)
        .sort((a, b) => b.start - a.start);
      for (const { start, length, text } of lastFirst) code = code.slice(0, start) + text + code.slice(start + length);
      if (code.includes('wholeCSS(')) code = `import { unsafeCSS as wholeCSS } from 'lit';\n${code}`;
      return { code, map: null };
    },
  };
}
