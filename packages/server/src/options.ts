import type { AuthError, Claims, Provider, Session, User } from '@postern/core';
import type { SessionStore } from './storage/store.ts';

export interface Api {
  /** The base URL. The proxy reaches nothing outside it. */
  url: string;
  /** Sends the token of the user's connection with this provider, in place of the session's. */
  connection?: string;
  /** How long the API may take to begin its answer, the upload included. Default: 60. */
  timeoutSeconds?: number;
  /** The largest request body. Node's `fetch` holds a copy of it until the API answers. Default: 32 MiB. */
  maxBodyBytes?: number;
}

export interface Lifetimes {
  /** A session ends this long after its last use. Default: 1 day. */
  idleSeconds?: number;
  /** A session ends this long after the sign-in. Default: 7 days. */
  absoluteSeconds?: number;
  /** A connection is forgotten this long after its last use. Default: 90 days. */
  connectionSeconds?: number;
}

export type VerifiedUser = Pick<User, 'id'> & Partial<User>;

export interface AuthServerOptions<Mapped = object> {
  /** The app's public address, such as `https://app.example.com`. */
  baseUrl: string;
  /** Where the routes live, under `baseUrl`. Default: `/auth`. */
  basePath?: string;
  /** At least 32 random characters. In a list, the first encrypts and all decrypt. */
  secret: string | readonly string[];
  provider?: Provider;
  /** Named providers. The first is the default. */
  providers?: Record<string, Provider>;
  /** Named providers that a signed-in user may connect, but nobody may sign in with. */
  connections?: Record<string, Provider>;
  /** Checks what the app's own form collected. Returns the user, or nothing if they are wrong. */
  verifyCredentials?: (
    credentials: Record<string, unknown>,
    request: Request,
  ) => VerifiedUser | null | undefined | Promise<VerifiedUser | null | undefined>;
  /**
   * Its result is laid over the default user, and goes to the browser. It runs at sign-in and after each
   * refresh. An `AuthError` with the code `access_denied` refuses the user.
   */
  mapUser?: (claims: Claims, tokens: Session) => (Mapped & Partial<User>) | Promise<Mapped & Partial<User>>;
  /** What the proxy at `/auth/api/<name>/` may reach. */
  apis?: Record<string, string | Api>;
  /** Default: `memoryStore()`. */
  store?: SessionStore;
  /** Separates the cookies, keys and records of several servers on one origin. */
  tenant?: string;
  lifetimes?: Lifetimes;
  /** Authorization parameters that the browser may set, beyond those that only shape the sign-in page. */
  allowedParams?: readonly string[];
  /** Hears of faults in the store, the provider, an API or the app's functions. Default: `console.error`. */
  onError?: (error: AuthError) => void;
  /** Replaces the global `fetch`. */
  fetch?: typeof fetch;
  /** Gets a line for each call to a provider. No line holds a token, a code or a secret. */
  logger?: (message: string) => void;
}
