import { AuthError, type User } from '@postern/core';
import { isObject } from '@postern/core/internal';
import { requireSession, requireToken } from './caller.ts';
import { isCrossOrigin, Refusal, signedOut } from './http.ts';
import type { AuthServerOptions } from './options.ts';
import { createHandler } from './router.ts';
import { createServices } from './services.ts';

/** A web `Request`, a Node or Express request, or `{ headers: await headers() }` in Next.js. */
export interface RequestLike {
  method?: string;
  headers: Pick<Headers, 'get'> | Record<string, string | string[] | undefined>;
}

/** Holds no token, so it may be rendered into a page. */
export interface ServerSession<U extends User = User> {
  user: U;
  /** The provider's name: `'default'` for a lone `provider`, `'credentials'` for the app's own form. */
  provider: string;
  /** The end of the absolute lifetime, in milliseconds since 1970. */
  expiresAt: number;
}

export interface AuthServer<U extends User = User> {
  /** Where the routes live, such as `https://app.example.com/auth`. */
  readonly url: string;
  /** Serves every route. It never rejects. */
  handler(this: void, request: Request): Promise<Response>;
  /** `null` when signed out. Rejects with `storage_unavailable` when the store is down. */
  getSession(this: void, request: RequestLike): Promise<ServerSession<U> | null>;
  /** A valid token of the session, or of the user's connection with the named provider. */
  getAccessToken(this: void, request: RequestLike, options?: { connection?: string }): Promise<string>;
}

/** A backend-for-frontend: it runs the sign-in, keeps the tokens, and gives the browser a cookie. */
export function createAuthServer<Mapped = object>(
  options: AuthServerOptions<Mapped>,
): AuthServer<User & Mapped> {
  const services = createServices(options as AuthServerOptions);

  /** `SameSite` does not stop a sibling subdomain from posting to the app's own routes. This does. */
  function trustedHeaders(request: RequestLike): Pick<Headers, 'get'> {
    if (!isObject(request?.headers) || request.headers instanceof Promise) {
      const message = 'Pass the request, or `{ headers }`. In Next.js, await `headers()` first.';
      throw new AuthError('invalid_argument', message);
    }
    const { method = 'GET', headers } = request;
    const readable = toReadable(headers);
    if (method !== 'GET' && method !== 'HEAD' && isCrossOrigin(readable, services.config.origin))
      throw signedOut();
    return readable;
  }

  return {
    url: services.config.url,
    handler: createHandler(services),

    async getSession(request) {
      try {
        const found = await requireSession(services, trustedHeaders(request), true);
        const session = await services.sessions.renewal.ifDue(found.key, found.session);
        if (!session) return null;
        return { user: session.user as User & Mapped, provider: session.provider, expiresAt: session.endsAt };
      } catch (error) {
        if (error instanceof Refusal) return null;
        throw error;
      }
    },

    async getAccessToken(request, { connection } = {}) {
      if (connection !== undefined && !services.config.providers.has(connection)) {
        throw new AuthError(
          'invalid_argument',
          "`connection` must be a provider's name, not a connection's id.",
        );
      }
      return (await requireToken(services, trustedHeaders(request), connection)).accessToken;
    },
  };
}

function toReadable(headers: RequestLike['headers']): Pick<Headers, 'get'> {
  if (typeof headers.get === 'function') return headers as Pick<Headers, 'get'>;
  const fields = headers as Record<string, string | string[] | undefined>;
  return { get: (name) => fields[name]?.toString() ?? null };
}
