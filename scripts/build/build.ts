// Builds each package into its own `dist`, or only those named: `npm run build -- core react`.
import { join } from 'node:path';
import { compile } from './compile.ts';
import { packages } from './packages.ts';

const ids = packages.map(({ id }) => id);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : ids;

for (const id of wanted) {
  const part = packages.find((each) => each.id === id);
  if (!part) throw new Error(`There is no package "${id}". Choose from: ${ids.join(', ')}.`);
  await compile({ folder: part.folder, outDir: join(part.folder, 'dist'), parts: new Map([[part, '']]) });
  console.log(`Built ${part.manifest.name}`);
}
