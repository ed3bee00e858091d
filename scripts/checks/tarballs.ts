// Runs publint and are-the-types-wrong on what `npm run pack` wrote.
import { spawnSync } from 'node:child_process';
import { packages } from '../build/packages.ts';
import { report } from './report.ts';

const problems = packages.flatMap(({ manifest, modules, tarball }) => {
  // Plain scripts are loaded by URL, and have no types.
  const entrypoints = modules.map(({ specifier }) => specifier.replace(manifest.name, '.'));
  const runs = {
    publint: ['run', tarball, '--strict'],
    attw: [tarball, '--format', 'table-flipped', '--no-definitely-typed', '--entrypoints', ...entrypoints],
  };
  return Object.entries(runs)
    .filter(([tool, args]) => spawnSync(tool, args, { stdio: 'inherit' }).status !== 0)
    .map(([tool]) => `${tool} failed on ${manifest.name}.`);
});

report(problems, `${packages.length} tarballs are clean.`);
