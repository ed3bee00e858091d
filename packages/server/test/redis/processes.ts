import { fork, spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export const ORIGIN = 'https://app.localhost';

async function end(child: ChildProcess, signal: NodeJS.Signals) {
  if (child.exitCode !== null || child.signalCode) return;
  child.kill(signal);
  await once(child, 'exit');
}

/** A real redis-server on a socket of its own. It keeps its data from `stop` to `start`. */
export async function startRedis() {
  const dir = mkdtempSync(join(tmpdir(), 'postern-redis-'));
  const path = join(dir, 'socket');
  let child: ChildProcess;

  function start() {
    child = spawn('redis-server', ['--port', '0', '--unixsocket', path, '--dir', dir, '--save', '3600', '1']);
    let output = '';
    return new Promise<void>((resolve, reject) => {
      child.stdout!.on('data', (chunk) => /ready to accept/i.test((output += chunk)) && resolve());
      child.once('exit', () => reject(new Error(`redis-server did not start:\n${output}`)));
      child.once('error', () =>
        reject(
          new Error(
            'These tests need redis-server 6.2 or later on PATH: `apt-get install redis-server` or `brew install redis`.',
          ),
        ),
      );
    });
  }

  const remove = () => rmSync(dir, { recursive: true });
  await start().catch((error) => {
    remove();
    throw error;
  });
  return {
    path,
    start,
    stop: () => end(child, 'SIGTERM'),
    signal: (signal: NodeJS.Signals) => child.kill(signal),
    close: () => end(child, 'SIGKILL').then(remove),
  };
}

export interface InstanceSettings {
  redisPath: string;
  issuer: string;
  api: string;
  client: { clientId: string; clientSecret: string };
}

/** `hold` stops the next refresh before its request or after its reply, until `release`. */
export type Order = { passSeconds: number } | { hold: 'request' | 'reply' } | { release: true };

/** One server, in a process of its own. */
export async function startInstance(settings: InstanceSettings) {
  const child = fork(join(import.meta.dirname, 'instance.ts'), [JSON.stringify(settings)], {
    execArgv: ['--import', 'tsx'],
  });
  const hear = (wanted: string) =>
    new Promise<number>((resolve, reject) => {
      const onExit = () => reject(new Error(`The server ended before it said "${wanted}".`));
      child.once('exit', onExit).on('message', function listen([word, value]: [string, number]) {
        if (word !== wanted) return;
        child.off('message', listen).off('exit', onExit);
        resolve(value);
      });
    });
  const port = await hear('listening');

  return {
    /** What a load balancer would do with a request for the app. */
    async send(request: Request) {
      const { url, method, headers } = request;
      const body = request.body && (await request.text());
      return fetch(url.replace(ORIGIN, `http://127.0.0.1:${port}`), {
        method,
        headers,
        body,
        redirect: 'manual',
      });
    },
    order(order: Order) {
      child.send(order);
      return hear('done');
    },
    holding: () => hear('holding'),
    kill: () => end(child, 'SIGKILL'),
  };
}
