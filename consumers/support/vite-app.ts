import { readFileSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { startProvider } from '@postern/provider';
import { startSite } from '../../e2e/support/site.ts';
import { run } from './install.ts';

const EXAMPLE_ISSUER = 'https://id.example.com';

export interface ServedApp {
  origin: string;
  close(): Promise<unknown>;
}

/** Points `src/app.tsx`, or `source` in its place, at a new provider; then type-checks, builds and serves it. */
export async function serveViteApp(app: string, source?: string): Promise<ServedApp> {
  const site = await startSite();
  const provider = await startProvider({ host: 'localhost', redirectUris: [`${site.origin}/callback`] });

  const file = join(app, 'src/app.tsx');
  const code = source ?? readFileSync(file, 'utf8');
  if (!code.includes(EXAMPLE_ISSUER)) throw new Error(`The app's issuer must be ${EXAMPLE_ISSUER}.`);
  writeFileSync(file, code.replace(EXAMPLE_ISSUER, provider.issuer));
  await run(app, ['npm', 'run', 'build']);

  for (const path of readdirSync(join(app, 'dist'), { recursive: true, encoding: 'utf8' })) {
    const built = join(app, 'dist', path);
    if (statSync(built).isFile()) site.files.set(`/${path}`, readFileSync(built));
  }
  return { origin: site.origin, close: () => Promise.all([site.close(), provider.close()]) };
}
