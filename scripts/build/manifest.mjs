import { create, ts } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../setup/command.mjs';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

function analyzeElements() {
  const modules = readdirSync(join(ROOT, 'src/elements'), { recursive: true })
    .map((path) => `src/elements/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.ts'))
    .map((path) => ts.createSourceFile(path, read(path), ts.ScriptTarget.ES2022, true));
  return create({ modules, plugins: litPlugin() }).modules.flatMap(({ declarations }) => declarations);
}

/** What the platform and Lit call. */
const LIFECYCLE = /^(render|willUpdate|updated|firstUpdated|\w+Callback)$/;

const isPublic = (member) =>
  (member.privacy ?? 'public') === 'public' &&
  !member.static &&
  !member.name.startsWith('#') &&
  !LIFECYCLE.test(member.name);

/** The base classes are not exported, so what comes from them is listed as the element's own. */
const asOwn = (entry) => ({ ...entry, inheritedFrom: undefined });

/** A read-only field's initializer is no default that a site could replace. */
const describeMember = (member) => ({ ...asOwn(member), ...(member.readonly && { default: undefined }) });

/** The analyzer gives `@event` a type only where the comment has one. */
const describeEvent = (event) => ({ type: { text: `VoiceEventMap['${event.name}']` }, ...asOwn(event) });

function describeElement(declaration, tagName) {
  return {
    ...declaration,
    tagName,
    customElement: true,
    superclass: { name: 'LitElement', package: 'lit' },
    members: declaration.members?.filter(isPublic).map(describeMember),
    attributes: declaration.attributes?.map(asOwn),
    events: declaration.events?.map(describeEvent),
  };
}

/** Describes the elements that `define.ts` registers, from their source and its comments, and returns them. */
export function writeManifest() {
  const declarations = analyzeElements();
  const elements = [...read('src/define.ts').matchAll(/register\('([\w-]+)', (\w+)\)/g)].map(([, tagName, name]) =>
    describeElement(
      declarations.find((declaration) => declaration.name === name),
      tagName,
    ),
  );
  const reference = (name) => ({ name, module: 'dist/index.js' });
  const modules = [
    {
      kind: 'javascript-module',
      path: 'dist/index.js',
      declarations: elements,
      exports: elements.map(({ name }) => ({ kind: 'js', name, declaration: reference(name) })),
    },
    {
      kind: 'javascript-module',
      path: 'dist/define.js',
      declarations: [],
      exports: elements.map(({ name, tagName }) => ({
        kind: 'custom-element-definition',
        name: tagName,
        declaration: reference(name),
      })),
    },
  ];
  const manifest = { schemaVersion: '1.0.0', modules };
  writeFileSync(join(ROOT, 'dist/custom-elements.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  return elements;
}
