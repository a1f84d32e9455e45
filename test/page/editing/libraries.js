/** In the order in which they need each other. */
const FILES = {
  react: 'react/cjs/react.production.js',
  scheduler: 'scheduler/cjs/scheduler.production.js',
  'react-dom': 'react-dom/cjs/react-dom.production.js',
  'react-dom/client': 'react-dom/cjs/react-dom-client.production.js',
  quill: 'quill/dist/quill.js',
};

/** Runs the packages' CommonJS builds, and resolves with their exports by name. */
export async function loadLibraries() {
  const loaded = {};
  for (const [name, file] of Object.entries(FILES)) {
    const source = await (await fetch(`/node_modules/${file}`)).text();
    const module = { exports: {} };
    new Function('module', 'exports', 'require', source)(module, module.exports, (other) => loaded[other]);
    loaded[name] = module.exports;
  }
  return loaded;
}
