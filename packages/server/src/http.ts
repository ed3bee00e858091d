import { AuthError, type AuthErrorCode } from '@postern/core';
import { CSRF_HEADER, isObject } from '@postern/core/internal';

export const PRIVATE_HEADERS = {
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

const STATUSES: Partial<Record<AuthErrorCode, number>> = {
  login_required: 401,
  access_denied: 403,
  no_token: 409,
  handler_failed: 500,
  invalid_config: 500,
};

/** A request that the server will not serve. The fault is the caller's, so `onError` does not hear of it. */
export class Refusal extends AuthError {
  readonly httpStatus: number;

  constructor(httpStatus: number, code: AuthErrorCode, message: string) {
    super(code, message);
    this.httpStatus = httpStatus;
  }
}

export const badRequest = (message: string): Refusal => new Refusal(400, 'invalid_argument', message);
export const notFound = (message: string): Refusal => new Refusal(404, 'invalid_argument', message);
export const signedOut = (): Refusal =>
  new Refusal(401, 'login_required', 'Nobody is signed in. Sign in first.');

function statusOf(error: AuthError): number {
  if (error instanceof Refusal) return error.httpStatus;
  return error.retryable ? 503 : (STATUSES[error.code] ?? 502);
}

function headersWith(fields: Record<string, string>, cookies: readonly string[]): Headers {
  const headers = new Headers({ ...PRIVATE_HEADERS, ...fields });
  for (const cookie of cookies) headers.append('set-cookie', cookie);
  return headers;
}

export function json(body: unknown, cookies: readonly string[] = [], status = 200): Response {
  const headers = headersWith({ 'content-type': 'application/json' }, cookies);
  return new Response(JSON.stringify(body), { status, headers });
}

export function redirect(location: string, cookies: readonly string[] = []): Response {
  return new Response(null, { status: 303, headers: headersWith({ location }, cookies) });
}

export function errorReply(error: AuthError): Response {
  const response = json({ error: error.code, error_description: error.message }, [], statusOf(error));
  if (error.retryAfter) response.headers.set('retry-after', `${Math.ceil(error.retryAfter)}`);
  return response;
}

/** For a navigation that has no page of the app to report to. */
export function errorPage(error: AuthError, home: string): Response {
  const escape = (text: string): string => text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
  const page = `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<meta name="color-scheme" content="light dark">
<title>That did not work</title>
<main style="font: 1rem/1.5 system-ui; max-width: 30rem; margin: 15vh auto; padding: 1rem">
<h1>That did not work</h1>
<p>${escape(error.message)}</p>
<p><a href="${escape(home)}">Back to the app</a></p>
</main>`;
  const fields = {
    'content-type': 'text/html; charset=utf-8',
    'content-security-policy': "default-src 'none'; style-src 'unsafe-inline'",
  };
  return new Response(page, { status: statusOf(error), headers: headersWith(fields, []) });
}

/** Whether the browser says that a page of another origin, even one of the same site, made the request. */
export function isCrossOrigin(headers: Pick<Headers, 'get'>, origin: string): boolean {
  const site = headers.get('sec-fetch-site');
  if (site) return site !== 'same-origin' && site !== 'none';
  return (headers.get('origin') ?? origin) !== origin;
}

export function assertFromApp({ headers }: Request, origin: string): void {
  if (!headers.has(CSRF_HEADER) || isCrossOrigin(headers, origin)) {
    const message = `Call this from ${origin} with the ${CSRF_HEADER} header, as auth.fetch does.`;
    throw new Refusal(403, 'access_denied', message);
  }
}

async function readText(request: Request, type: string, maxBytes: number): Promise<string> {
  if (request.headers.get('content-type')?.split(';')[0]?.trim().toLowerCase() !== type) {
    throw new Refusal(415, 'invalid_argument', `The body must be ${type}.`);
  }
  try {
    return await new Response(limitedBody(request, maxBytes)).text();
  } catch (error) {
    throw error instanceof Refusal ? error : badRequest('The body was cut short.');
  }
}

/** A request's body, which fails with a 413 as soon as it is known to be over `maxBytes`. */
export function limitedBody({ headers, body }: Request, maxBytes: number): ReadableStream<Uint8Array> | null {
  const assertFits = (bytes: number): void => {
    if (bytes > maxBytes) throw new Refusal(413, 'too_large', `The body is over ${maxBytes} bytes.`);
  };
  assertFits(Number(headers.get('content-length')));
  let size = 0;
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      assertFits((size += chunk.length));
      controller.enqueue(chunk);
    },
  });
  return body && body.pipeThrough(counter);
}

export async function readForm(request: Request, maxBytes: number): Promise<URLSearchParams> {
  return new URLSearchParams(await readText(request, 'application/x-www-form-urlencoded', maxBytes));
}

export async function readJson(request: Request, maxBytes: number): Promise<Record<string, unknown>> {
  const text = await readText(request, 'application/json', maxBytes);
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch {
    // Refused below. The parser's own message would quote the body, which holds a password.
  }
  if (!isObject(body)) throw badRequest('The body must be a JSON object.');
  return body;
}
