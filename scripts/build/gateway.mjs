import { nodeResolve } from '@rollup/plugin-node-resolve';
import { chmodSync, copyFileSync } from 'node:fs';
import { join } from 'node:path';
import esbuild from 'rollup-plugin-esbuild';

const finish = () => ({
  name: 'finish-gateway',
  writeBundle({ dir }) {
    chmodSync(join(dir, 'cli.js'), 0o755);
    copyFileSync('node_modules/openai/LICENSE', join(dir, 'LICENSE.openai.txt'));
  },
});

/** The client library is bundled in, so that a site which uses only the widget does not install it. */
export const gatewayBuild = () => ({
  input: ['src/gateway/cli.ts', 'src/gateway/index.ts'],
  output: {
    dir: 'dist/gateway',
    generatedCode: 'es2015',
    chunkFileNames: 'handler.js',
    banner: ({ name }) => (name === 'cli' ? '#!/usr/bin/env node' : ''),
  },
  external: /^node:/,
  plugins: [nodeResolve(), esbuild({ target: 'es2022', sourceMap: false }), finish()],
});
