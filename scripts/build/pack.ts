// Writes a tarball of each built package. pnpm adds the licence, and turns `workspace:*` into a version.
import { execSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { ROOT, packages } from './packages.ts';

rmSync(join(ROOT, 'dist/packages'), { recursive: true, force: true });
execSync('npm run pnpm -- --filter "./packages/*" pack --pack-destination dist/packages', {
  cwd: ROOT,
  stdio: ['ignore', 'ignore', 'inherit'],
});
for (const { tarball } of packages) console.log(`Packed ${relative(ROOT, tarball)}`);
