import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { extname } from 'node:path';
import { close, listen } from '@postern/provider';

/** Contents by path, such as `/index.html`. */
export type Files = Map<string, string | Uint8Array>;

export interface Site {
  origin: string;
  /** A path that is not here gets `/index.html`, as on any host for single-page apps. */
  files: Files;
  /** Hands every path that starts with `prefix` to `handler`. */
  mount(prefix: string, handler: (request: IncomingMessage, response: ServerResponse) => unknown): void;
  close(): Promise<void>;
}

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

/** An empty site on a free loopback port. It comes first, since a provider or a build may need its origin. */
export async function startSite(host = 'localhost'): Promise<Site> {
  const files: Files = new Map();
  const mounts = new Map<string, Parameters<Site['mount']>[1]>();
  const server = createServer((request, response) => {
    const [path = '/'] = request.url!.split('?');
    const handler = [...mounts].find(([prefix]) => path.startsWith(prefix))?.[1];
    if (handler) return void handler(request, response);
    const file = files.has(path) ? path : '/index.html';
    response.writeHead(files.has(file) ? 200 : 404, { 'content-type': TYPES[extname(file)] ?? 'text/html' });
    response.end(files.get(file));
  });
  return {
    origin: `http://${host}:${await listen(server)}`,
    files,
    mount: (prefix, handler) => void mounts.set(prefix, handler),
    close: () => close(server),
  };
}
