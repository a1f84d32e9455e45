import { build } from 'esbuild';

/** Serves each file of `libraries/` as one bundle, since several of those packages are not ES modules. */
export function bundleLibraries() {
  return {
    name: 'bundle-libraries',
    async serve({ path }) {
      if (!/^\/test\/widgets\/libraries\/[\w-]+\.js$/.test(path)) return undefined;
      const { outputFiles } = await build({
        entryPoints: [`.${path}`],
        bundle: true,
        format: 'esm',
        minify: true,
        write: false,
        logLevel: 'error',
        define: { 'process.env.NODE_ENV': '"production"' },
      });
      return outputFiles[0].text;
    },
  };
}
