import { AuthError } from '@postern/core';
import { wantsStepUp } from '@postern/core/internal';
import { requireToken } from '../caller.ts';
import { providerOf } from '../grants.ts';
import { badRequest, limitedBody, notFound, PRIVATE_HEADERS, Refusal } from '../http.ts';
import type { Services } from '../services.ts';

const HOP_BY_HOP = /^(connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade)$/;
/** The app's credentials, what an API may trust a gateway to say, and what `fetch` must set itself. */
const NOT_FOR_THE_API =
  /^(cookie|authorization|dpop|x-postern|host|origin|referer|sec-.*|expect|accept-encoding|forwarded|x-forwarded-.*|x-real-ip|x-(original|rewrite)-ur[il])$/;
/** What would act on the app's whole origin, or let a shared cache keep one user's reply. */
const NOT_FOR_THE_BROWSER =
  /^(set-cookie|access-control-.*|clear-site-data|strict-transport-security|alt-svc|refresh|nel|report-to|service-worker-allowed|x-accel-.*|x-sendfile|surrogate-control|.*-cache-control)$/;

/** Streams a request to a named API with the token added, and its reply back. `path` follows the name. */
export async function proxy(
  services: Services,
  request: Request,
  name: string,
  path: string,
  search: string,
): Promise<Response> {
  const { config } = services;
  const api = config.apis.get(name);
  if (!api) throw notFound('The server has no such API. Name it in `apis`.');
  if (mayClimb(path)) throw badRequest('The path may not step out of the API with "..".');
  const credential = await requireToken(services, request.headers, api.connection);
  const body = limitedBody(request, api.maxBodyBytes);

  const timeout = new AbortController();
  const timer = setTimeout(() => timeout.abort(), api.timeoutSeconds * 1000);
  const init: RequestInit & { duplex: 'half' } = {
    method: request.method,
    headers: without(request.headers, NOT_FOR_THE_API),
    body,
    duplex: 'half',
    redirect: 'manual',
    signal: AbortSignal.any([request.signal, timeout.signal]),
  };
  let reply: Response;
  try {
    const outgoing = new Request(api.url + path + search, init);
    const provider = providerOf(config, credential.held);
    if (!provider?.send) outgoing.headers.set('authorization', `Bearer ${credential.accessToken}`);
    reply = await (provider?.send?.(outgoing, credential.held.grant, config.fetch) ?? config.fetch(outgoing));
  } catch (cause) {
    // `fetch` wraps the error of a body that failed.
    if (cause instanceof Error && cause.cause instanceof Refusal) throw cause.cause;
    if (request.signal.aborted) throw badRequest('The caller went away.');
    throw timeout.signal.aborted
      ? new AuthError('timeout', `The API "${name}" did not answer in time. Try again.`)
      : new AuthError('network_error', `Could not reach the API "${name}". Try again.`, { cause });
  } finally {
    clearTimeout(timer);
  }

  // The body has been streamed away, so the one retry is the browser client's. It will find a new token.
  if (reply.status === 401 && !wantsStepUp(reply)) await credential.renew().catch(config.report);
  return toBrowser(reply);
}

/** URL parsing has resolved plain dot segments. These are the forms that some servers resolve after decoding. */
function mayClimb(path: string): boolean {
  let decoded = path;
  for (let round = 0; round < 4; round++) {
    const next = decoded.replace(/%([\da-f]{2})/gi, (_, hex: string) =>
      String.fromCharCode(parseInt(hex, 16)),
    );
    if (next === decoded) return /[/\\]\.\.[\s.]*([/\\;?#\0]|$)/.test(decoded);
    decoded = next;
  }
  return true;
}

function without(headers: Headers, banned: RegExp): Headers {
  const perHop =
    headers
      .get('connection')
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? [];
  const isKept = (name: string): boolean =>
    !banned.test(name) && !HOP_BY_HOP.test(name) && !perHop.includes(name);
  return new Headers([...headers].filter(([name]) => isKept(name)));
}

function toBrowser({ status, headers: given, body }: Response): Response {
  const headers = without(given, NOT_FOR_THE_BROWSER);
  // `fetch` has decoded the body.
  if (headers.has('content-encoding'))
    for (const name of ['content-encoding', 'content-length']) headers.delete(name);
  // The browser would follow it by itself, with the cookie and the header that the routes trust.
  const location = headers.get('location');
  if (location && status >= 300 && status < 400) {
    headers.delete('location');
    headers.set('x-postern-location', location);
  }
  for (const [name, value] of Object.entries(PRIVATE_HEADERS)) headers.set(name, value);
  headers.set('content-security-policy', 'sandbox');
  return new Response(body, { status, headers });
}
