import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

export default [
  {
    input: { 'voice-touchpoint': 'src/define.ts', index: 'src/cdn.ts' },
    output: { dir: 'dist/cdn', format: 'es', chunkFileNames: 'chunks/[name]-[hash].js' },
    plugins: [nodeResolve({ browser: true }), esbuild({ target: 'es2022' }), terser({ module: true })],
  },
];
