import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { compileScript, parse } from 'vue/compiler-sfc';
import { readJson, ROOT } from '../../../scripts/setup/command.mjs';
import { useSite } from '../support/site.js';
import { assertRecipeWorks } from './recipe.js';
import { installPackage } from './install.js';
import { bundle, visit, WAYS } from './main-job.js';
import { snippets } from './snippets.js';

const vueFiles = ({ template }) => ({
  name: 'vue',
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, 'utf8'), { templateParseOptions: template.compilerOptions });
      const { content } = compileScript(descriptor, { id: path, inlineTemplate: true, templateOptions: template });
      return { contents: content, loader: 'ts' };
    });
  },
});

describe('the packed package, installed in another project', () => {
  const site = useSite();
  let project;
  before(() => {
    project = installPackage();
    project.borrow('react', 'react-dom', 'react-router', '@types/react', '@types/react-dom', 'vue', 'vue-router');
    cpSync(join(ROOT, 'test/e2e/package/consumer'), project.folder, { recursive: true });
    project.write(snippets('voice-routes.ts', 'Voice.tsx', 'Voice.vue'));
  });
  after(() => project?.remove());

  function node(args, cwd = project.folder) {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
    assert.equal(status, 0, stdout + stderr);
    return stdout;
  }

  function tool(name, command, args, cwd) {
    const { bin } = readJson('node_modules', name, 'package.json');
    return node([join(ROOT, 'node_modules', name, bin[command] ?? bin), ...args], cwd);
  }

  const manifest = () => JSON.parse(readFileSync(join(project.installed, readJson('package.json').customElements)));

  for (const [way, assertFills] of Object.entries(WAYS)) it(`fills a form ${way}`, () => assertFills(site, project));

  it('passes publint', () => {
    assert.match(tool('publint', 'publint', ['run', project.tarball, '--strict']), /All good/);
  });

  it('passes arethetypeswrong', () => {
    assert.match(tool('@arethetypeswrong/cli', 'attw', [project.tarball], ROOT), /bundler.*🟢/);
  });

  it('has entries that a server can import', () => {
    const entries = Object.entries(readJson('package.json').exports).filter(([, target]) => target.default);
    const names = entries.map(([path]) => `voice-touchpoint${path.slice(1)}`);
    project.write({ 'server.js': `${names.map((name) => `import '${name}';`).join('')} console.log(typeof document)` });
    assert.equal(node(['server.js']).trim(), 'undefined');
  });

  it('has types for its tags, its events and JSX, with every attribute and nothing internal', () => {
    const attributes = manifest().modules[0].declarations.flatMap(({ tagName, attributes = [] }) =>
      attributes.map(({ name }) => `JSX.IntrinsicElements['${tagName}']['${name}']`),
    );
    const compilerOptions = { strict: true, noEmit: true, jsx: 'react-jsx', target: 'es2022', types: [] };
    project.write({
      'attributes.ts': `import type { JSX } from 'react'; export type All = [${attributes}];`,
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, module: 'preserve' } }),
    });
    tool('typescript', 'tsc', []);
    const declarations = readdirSync(project.installed, { recursive: true }).filter((path) => path.endsWith('.d.ts'));
    assert.deepEqual(
      declarations.filter((path) => readFileSync(join(project.installed, path), 'utf8').includes('@internal')),
      [],
    );
  });

  it('has a manifest of the public elements', () => {
    const [{ declarations }, { exports }] = manifest().modules;
    assert.deepEqual(
      exports.map(({ name }) => name),
      ['voice-touchpoint', 'voice-form', 'voice-assist', 'voice-narration'],
    );
    const [touchpoint] = declarations;
    const named = (list, name) => touchpoint[list].find((entry) => entry.name === name);
    assert.equal(named('attributes', 'on-device').fieldName, 'onDevice');
    assert.match(named('members', 'sendText').description, /turn/);
    assert.ok(named('events', 'voice-reply').type && named('cssParts', 'panel') && named('slots', 'trigger'));
    assert.equal(named('members', 'requireSession'), undefined);
  });

  async function assertAppWorks(entry, options) {
    await bundle(project, entry, options);
    const script = `/out/${entry.replace(/\.\w+$/, '.js')}`;
    await visit(site, project, `<div id="app"></div><script type="module" src="${script}"></script>`, async (page) => {
      const logged = await assertRecipeWorks(page);
      assert.ok(
        logged.some((text) => text.includes('Leeds')),
        'The listener for replies ran.',
      );
    });
  }

  it('works by the React recipe', () => assertAppWorks('react-app.tsx', { jsx: 'automatic' }));

  it('works by the Vue recipe', async () => {
    project.write(snippets('vue-options.ts'));
    await bundle(project, 'vue-options.ts');
    const { vueOptions } = await import(pathToFileURL(join(project.folder, 'out/vue-options.js')));
    await assertAppWorks('vue-app.js', { plugins: [vueFiles(vueOptions)] });
  });
});
