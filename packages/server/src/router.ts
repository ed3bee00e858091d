import { CSRF_HEADER, toAuthError } from '@postern/core/internal';
import { requireSession } from './caller.ts';
import { assertFromApp, errorPage, errorReply, isCrossOrigin, notFound, Refusal } from './http.ts';
import { backchannelLogout } from './routes/backchannel-logout.ts';
import { callback, formPost } from './routes/callback.ts';
import { checkConnection, disconnect, listConnections } from './routes/connections.ts';
import { isFault } from './routes/destination.ts';
import { login } from './routes/login.ts';
import { leaveForProvider, logout } from './routes/logout.ts';
import { proxy } from './routes/proxy.ts';
import { loginWithCredentials, readSession } from './routes/session.ts';
import type { Services } from './services.ts';

const MAX_URL_LENGTH = 8192;

interface Route {
  /** Default: every method. */
  method?: string;
  path: RegExp;
  /** `api` and `script` routes need the custom header and the app's origin. The others bring proofs of their own. */
  caller: 'api' | 'script' | 'navigation' | 'provider';
  run(request: Request, url: URL, parts: (string | undefined)[]): Promise<Response>;
}

function routesOf(services: Services): Route[] {
  const route = (
    method: string | undefined,
    path: RegExp,
    caller: Route['caller'],
    run: Route['run'],
  ): Route => ({
    method,
    path,
    caller,
    run,
  });
  const callbackPath = /^\/callback(?:\/[\w-]+)?$/;
  const connectionPath = /^\/connections\/([^/]+)$/;

  return [
    route(undefined, /^\/api\/([^/]+)(.*)$/, 'api', (request, url, [name = '', path = '']) =>
      proxy(services, request, name, path, url.search),
    ),
    route('GET', /^\/session$/, 'script', (request, url) => readSession(services, request, url.searchParams)),
    route('GET', /^\/login$/, 'navigation', (request, url) => login(services, request, url.searchParams)),
    route('POST', /^\/login$/, 'script', (request) => loginWithCredentials(services, request)),
    route('GET', callbackPath, 'navigation', (request, url) => callback(services, request, url)),
    route('POST', callbackPath, 'navigation', (request, url) => formPost(services, request, url)),
    route('POST', /^\/logout$/, 'script', (request) => logout(services, request)),
    route('GET', /^\/logout\/provider$/, 'navigation', (request, url) =>
      leaveForProvider(services, request, url.searchParams),
    ),
    route('POST', /^\/backchannel-logout(?:\/([\w-]+))?$/, 'provider', (request, _, [name]) =>
      backchannelLogout(services, request, name),
    ),
    route('GET', /^\/connections$/, 'script', (request) => listConnections(services, request)),
    route('GET', connectionPath, 'script', (request, _, [id = '']) => checkConnection(services, request, id)),
    route('DELETE', connectionPath, 'script', (request, _, [id = '']) => disconnect(services, request, id)),
  ];
}

/** Only the path and query of a request count: behind a proxy its host is not the app's. */
export function createHandler(services: Services): (request: Request) => Promise<Response> {
  const { config } = services;
  const routes = routesOf(services);
  const basePath = new URL(config.url).pathname;

  return async (request) => {
    let route: Route | undefined;
    try {
      if (request.url.length > MAX_URL_LENGTH) throw new Refusal(414, 'too_large', 'The URL is over 8 KiB.');
      const url = new URL(request.url);
      const path = url.pathname.startsWith(basePath) ? url.pathname.slice(basePath.length) : '';
      const atPath = routes.filter((each) => each.path.test(path));
      if (!atPath.length) throw notFound(`No such route. The routes are under ${basePath}.`);
      route = atPath.find(({ method = request.method }) => method === request.method);
      if (!route) return wrongMethod(atPath);

      const { headers } = request;
      // Signed out, `auth.fetch` sends no header, and the app expects the 401 that its API would give.
      if (route.caller === 'api' && !headers.has(CSRF_HEADER) && !isCrossOrigin(headers, config.origin))
        await requireSession(services, headers, false);
      if (route.caller === 'api' || route.caller === 'script') assertFromApp(request, config.origin);
      return await route.run(request, url, route.path.exec(path)?.slice(1) ?? []);
    } catch (cause) {
      const error = toAuthError(cause);
      if (isFault(error)) config.report(error);
      return route?.caller === 'navigation' ? errorPage(error, config.home) : errorReply(error);
    }
  };
}

function wrongMethod(routes: Route[]): Response {
  const allowed = routes.map(({ method }) => method).join(', ');
  const response = errorReply(new Refusal(405, 'invalid_argument', `This route takes ${allowed}.`));
  response.headers.set('allow', allowed);
  return response;
}
