import type { Grant, Provider, ProviderContext } from './provider.ts';
import type { AuthClient, LogoutOptions, LogoutReason } from './types.ts';
import type { User } from './user.ts';

/** Optional behaviour, for `createAuth({ plugins })`. */
export interface Plugin {
  /** Runs when the client starts. `signal` aborts when it is disposed. */
  start?(host: PluginHost, signal: AbortSignal): void;
  /** Runs at start-up when there is no session and no logout to respect. The status is `loading` meanwhile. */
  restore?(this: void, host: PluginHost): Promise<unknown>;
  /** Gets the next grant for a session that has no refresh token. It rejects as `Provider.refresh` does. */
  renew?(this: void, host: PluginHost, provider: string, grant: Grant): Promise<Grant>;
  /** Awaited by `logout`, after the local sign-out and before the page leaves. */
  onLogout?(reason: LogoutReason): unknown;
}

export interface PluginHost {
  client: AuthClient<User, string>;
  /** The prefix of this client's storage keys, channels and locks. */
  key: string;
  context: ProviderContext;
  /** A provider by name, or the default one. */
  provider(name?: string): NamedProvider;
  /** The grant of the current session. */
  grant(): Grant | undefined;
  /** Makes a grant the session, unless a logout comes first. */
  signIn(provider: string, grant: Promise<Grant>): Promise<User>;
  logout(options: LogoutOptions, reason: LogoutReason): Promise<unknown>;
}

export interface NamedProvider {
  name: string;
  provider: Provider;
  redirectUri: string;
}
