import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { close, listen, startProvider } from '@postern/provider';
import { run } from './install.ts';
import type { ServedApp } from './vite-app.ts';

/** Builds the app, and serves it with `next start` against a new provider. */
export async function serveNextApp(app: string): Promise<ServedApp> {
  // The build needs the address, so this holds the port until Next.js takes it.
  const placeholder = createServer();
  const port = await listen(placeholder);
  const origin = `http://localhost:${port}`;
  const provider = await startProvider({ host: 'localhost', redirectUris: [`${origin}/auth/callback`] });
  const env = {
    NEXT_TELEMETRY_DISABLED: '1',
    // Or it would ask the public registry about other platforms' compilers.
    NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
    BASE_URL: origin,
    AUTH_SECRET: randomUUID(),
    ISSUER: provider.issuer,
    CLIENT_ID: provider.clients.basic.clientId,
    CLIENT_SECRET: provider.clients.basic.clientSecret,
  };
  await run(app, ['npm', 'run', 'build'], env).finally(() => close(placeholder));

  const args = ['node_modules/next/dist/bin/next', 'start', '--hostname', '127.0.0.1', '--port', `${port}`];
  const next = spawn(process.execPath, args, {
    cwd: app,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const exit = once(next, 'exit');
  await new Promise<void>((resolve, reject) => {
    next.stdout.on('data', (chunk) => String(chunk).includes('Ready') && resolve());
    exit.then(() => reject(new Error('`next start` ended before it was ready.')), reject);
  });

  return {
    origin,
    close() {
      next.kill();
      return Promise.all([exit, provider.close()]);
    },
  };
}
