import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
const { compilerOptions } = JSON.parse(readFileSync(new URL('tsconfig.base.json', root), 'utf8')) as {
  compilerOptions: { paths: Record<string, [string]> };
};

/** The `paths` of tsconfig.base.json as Vite aliases, so that tests and the demo run without a build. */
export const sourceAliases = Object.entries(compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(path, root)).replace('*', '$$1'),
}));
