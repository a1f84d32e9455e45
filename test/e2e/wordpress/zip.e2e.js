import { strFromU8, unzipSync } from 'fflate';
import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readJson } from '../../../scripts/setup/command.mjs';
import { zipPlugin } from '../../../scripts/wordpress/zip.mjs';

it('zips the WordPress plugin with its scripts and version, within PHP’s default limit for an upload', () => {
  const zip = zipPlugin();
  const files = unzipSync(zip);
  const header = strFromU8(files['voice-touchpoint/voice-touchpoint.php']);
  assert.ok(header.includes(`Version: ${readJson('package.json').version}\n`));
  for (const name of ['voice-touchpoint.js', 'voice-touchpoint.classic.js', 'chunks/', 'packs/'])
    assert.ok(
      Object.keys(files).some((path) => path.startsWith(`voice-touchpoint/cdn/${name}`)),
      name,
    );
  assert.ok(zip.length < 2 * 1024 * 1024, `${zip.length} bytes`);
});
