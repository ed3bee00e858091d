import { AuthError, createAuth } from '@postern/core';
import type { AuthClient, AuthEvents, AuthOptions, RegisteredUser } from '@postern/core';
import { useEffect, useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { StoreContext, useStore } from './context.ts';
import { createBrowserRouting } from './routing.ts';
import { createStore } from './store.ts';
import { useLatest } from './use-latest.ts';

interface Handlers {
  onLogin?: (event: AuthEvents['login']) => unknown;
  onLogout?: (event: AuthEvents['logout']) => unknown;
  onError?: (error: AuthError) => unknown;
  /** Replaces the page with a path in the app, for routers other than React Router. */
  navigate?: (path: string) => unknown;
}

export type AuthProviderProps = Handlers & {
  /** The user that the server rendered for, or `null` for nobody. It is shown until the client knows. Read once. */
  initialUser?: RegisteredUser | null;
  children?: ReactNode;
} & (
    | { client: AuthClient; config?: undefined }
    | {
        /** The options of `createAuth`. Read once. */
        config: AuthOptions;
        client?: undefined;
      }
  );

export function AuthProvider({
  client,
  config,
  initialUser,
  children,
  ...handlers
}: AuthProviderProps): ReactElement {
  const [initial] = useState(() => ({
    user: initialUser,
    ownClient: client ? undefined : config && createAuth(config),
  }));
  const current = client ?? initial.ownClient;
  if (!current?.subscribe) {
    throw new AuthError(
      'invalid_config',
      '<AuthProvider> needs a `client` from createAuth(), or a `config`.',
    );
  }
  const store = useMemo(() => createStore(current, initial.user), [current, initial]);
  useEffect(() => initial.ownClient?.dispose, [initial]);

  return (
    <StoreContext.Provider value={store}>
      <Events {...handlers} />
      {children}
    </StoreContext.Provider>
  );
}

/** A first child, so that it listens before the app's own effects can cause an event. */
function Events(handlers: Handlers): null {
  const { client, trip } = useStore();
  const latest = useLatest(handlers);
  const hasNavigate = !!handlers.navigate;

  useEffect(() => {
    if (hasNavigate) return trip.lendRouting(createBrowserRouting((path) => latest.current.navigate?.(path)));
  }, [trip, latest, hasNavigate]);

  useEffect(() => {
    const subscriptions = [
      client.on('login', async (event) => {
        const routing = trip.getRouting();
        // After a redirect, the callback page does the navigating.
        const destination = event.mode !== 'redirect' && trip.takeDestination(event);
        // React renders first, or a sign-in page that sends signed-in users home would have the last word.
        await Promise.resolve();
        if (destination) routing.goToAddress(destination);
        return latest.current.onLogin?.(event);
      }),
      client.on('logout', (event) => latest.current.onLogout?.(event)),
      client.on('error', (error) => latest.current.onError?.(error)),
    ];
    return () => subscriptions.forEach((unsubscribe) => unsubscribe());
  }, [client, trip, latest]);

  return null;
}
