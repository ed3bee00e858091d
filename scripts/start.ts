// Serves the demo, its server and the sample providers from one process, so that Ctrl-C ends them all.
import { createServer, type Server } from 'node:http';
import { createServer as createVite, loadEnv } from 'vite';
import {
  DEMO_ROOT,
  demoConfig,
  startDemoServices,
  wireOwnProvider,
  type DemoWiring,
} from './demo-services.ts';

const DEFAULT_PORT = 5173;
const PORTS_TO_TRY = 50;

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

/** Resolves with the error's code if the server cannot listen there. */
function tryListen(server: Server, port: number, host: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => resolve(code));
    server.listen(port, host, () => resolve(undefined));
  });
}

async function listenOnFirstFree(ports: number[]): Promise<{ server: Server; port: number } | undefined> {
  for (const port of ports) {
    // `localhost` has two addresses, and a browser would find another program on the other one.
    const probe = createServer();
    const isTaken = (await tryListen(probe, port, '::1')) === 'EADDRINUSE';
    probe.close();
    const server = createServer();
    if (!isTaken && !(await tryListen(server, port, '127.0.0.1'))) return { server, port };
  }
  return undefined;
}

const { PORT } = process.env;
const wanted = Number(PORT || DEFAULT_PORT);
if (!Number.isInteger(wanted) || wanted < 1 || wanted > 65_535) {
  fail(`PORT must be a number from 1 to 65535, not "${PORT}".`);
}
const ports = Array.from({ length: PORT ? 1 : PORTS_TO_TRY }, (_, index) => wanted + index);
const { server, port } =
  (await listenOnFirstFree(ports)) ??
  fail(`Port ${wanted} is in use or not allowed. Set PORT to another, as in: PORT=8080 npm start`);
const origin = `http://localhost:${port}`;

const env = loadEnv('development', DEMO_ROOT, ['VITE_', 'SERVER_CLIENT_']);
const { VITE_ISSUER, VITE_CLIENT_ID } = env;
if (Boolean(VITE_ISSUER) !== Boolean(VITE_CLIENT_ID)) {
  fail('Set both VITE_ISSUER and VITE_CLIENT_ID to use your own provider, or neither to use the sample one.');
}
const services = VITE_ISSUER ? undefined : await startDemoServices(origin);
const wiring = services ?? wireOrFail();

const vite = await createVite({
  ...demoConfig(wiring.env),
  server: { middlewareMode: true, ws: { server } },
});
server.on('request', (request, response) => {
  const serveApp = (): void => void vite.middlewares(request, response);
  if (wiring.server) wiring.server(request, response, serveApp);
  else serveApp();
});

function wireOrFail(): DemoWiring {
  try {
    return wireOwnProvider(origin, env);
  } catch (error) {
    return fail(`The demo's server cannot start. ${(error as Error).message}`);
  }
}

if (port !== wanted) console.log(`\nPort ${wanted} is in use, so the demo took ${port}.`);
console.log(`
  Postern demo   ${origin}
  On a server    ${wiring.server ? `${origin}/server (no token in the browser)` : 'off: set SERVER_CLIENT_ID and SERVER_CLIENT_SECRET'}
  Provider       ${services ? `${services.provider.issuer} (its sign-in page lists the sample accounts)` : VITE_ISSUER}
  Redirect URI   ${origin}/callback${wiring.server ? `, and ${origin}/auth/callback for the server` : ''}

  Press Ctrl-C to stop.
`);
