import { zipSync } from 'fflate';
import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from '../setup/command.mjs';

/** It is outside dist/, so that the npm package never holds it. */
export const ZIP = 'voice-touchpoint-wordpress.zip';

const filesIn = (folder, prefix) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter((path) => statSync(join(ROOT, folder, path)).isFile())
    .map((path) => [prefix + path.replaceAll('\\', '/'), readFileSync(join(ROOT, folder, path))]);

/** The plugin with the built files, as WordPress installs it. */
export function zipPlugin() {
  const files = Object.fromEntries([
    ...filesIn('wordpress', 'voice-touchpoint/'),
    ...filesIn('dist/cdn', 'voice-touchpoint/cdn/'),
    ['voice-touchpoint/LICENSE', readFileSync(join(ROOT, 'LICENSE'))],
  ]);
  const header = 'voice-touchpoint/voice-touchpoint.php';
  const { version } = readJson('package.json');
  files[header] = Buffer.from(String(files[header]).replace('Version: 0.0.0', `Version: ${version}`));
  return zipSync(files, { level: 9 });
}

export function writePlugin() {
  writeFileSync(join(ROOT, ZIP), zipPlugin());
  return join(ROOT, ZIP);
}
