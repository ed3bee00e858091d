// Signed-in requests a second through Express. Each app and the load are processes of their own.
import { fork, type ChildProcess } from 'node:child_process';
import { join } from 'node:path';
import { sampleUsers, signIn, startProvider, type SampleProvider } from '@postern/provider';
import { build } from 'esbuild';
import { run } from '../consumers/support/install.ts';
import type { LoadSettings, ServerSettings } from './apps/contract.ts';
import { interleave } from './sampling.ts';

const SERVERS = {
  few: { entry: 'postern', sessions: 1000 },
  many: { entry: 'postern', sessions: 100_000 },
  peer: { entry: 'express-openid-connect' },
  peerWithStore: { entry: 'express-openid-connect', hasStore: true },
};

type Name = keyof typeof SERVERS;
export type Throughput = Record<Name, number[]>;

export async function measureThroughput(folder: string, rounds: number): Promise<Throughput> {
  await build({
    entryPoints: ['postern', 'express-openid-connect', 'load'].map((entry) => `servers/${entry}.ts`),
    absWorkingDir: folder,
    outdir: 'dist',
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
  });
  const provider = await startProvider();
  const names = Object.keys(SERVERS) as Name[];
  const children: ChildProcess[] = [];
  const targets = new Map<Name, LoadSettings>();
  try {
    for (const name of names) {
      const cookieFile = join(folder, `${name}.cookies`);
      const child = startServer(folder, name, provider, cookieFile);
      children.push(child);
      const port = await nextMessage<number>(child);
      child.send(await signInTo(`http://127.0.0.1:${port}`));
      await nextMessage(child);
      const expectedBody = JSON.stringify({ name: sampleUsers().admin.claims.name });
      targets.set(name, { port, cookieFile, expectedBody });
    }
    const load = async (name: Name): Promise<number> =>
      Number(await run(folder, [process.execPath, 'dist/load.js', JSON.stringify(targets.get(name))]));
    // The first round warms up.
    await interleave(names, 1, load);
    return await interleave(names, rounds, load);
  } finally {
    for (const child of children) child.kill();
    await provider.close();
  }
}

function startServer(folder: string, name: Name, provider: SampleProvider, cookieFile: string): ChildProcess {
  const { entry, ...rest } = SERVERS[name];
  const settings: ServerSettings = {
    issuer: provider.issuer,
    ...provider.clients.basic,
    cookieFile,
    ...rest,
  };
  return fork(join(folder, `dist/${entry}.js`), [JSON.stringify(settings)], {
    execArgv: [],
    env: { ...process.env, NODE_ENV: 'production' },
  });
}

function nextMessage<Message>(child: ChildProcess): Promise<Message> {
  return new Promise((resolve, reject) => {
    child.once('message', resolve);
    child.once('exit', () => reject(new Error('An Express app ended early.')));
  });
}

/** Returns the session's `Cookie` header. */
async function signInTo(origin: string): Promise<string> {
  const cookiesOf = ({ headers }: Response): string =>
    headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0]!)
      .filter((pair) => !pair.endsWith('='))
      .join('; ');
  const login = await fetch(`${origin}/auth/login`, { redirect: 'manual' });
  const callbackUrl = await signIn(login.headers.get('location')!);
  return cookiesOf(await fetch(callbackUrl, { redirect: 'manual', headers: { cookie: cookiesOf(login) } }));
}
