import type { AuthClient, AuthError } from '@postern/core';
import { useCallback, useEffect, useRef, useState } from 'react';
import { useStore } from './context.ts';
import { useLatest } from './use-latest.ts';

type CallbackResult = Awaited<ReturnType<AuthClient['handleCallback']>>;

export interface OAuthCallbackOptions {
  /** Where to go when the sign-in has no `returnTo`. Default: `/`. */
  successPath?: string;
  /** Where to go after a failure. By default the user stays. */
  errorPath?: string;
  /** The result has a `user` after `login`, and a `grant` after `authorize`. */
  onSuccess?: (result: Extract<CallbackResult, { ok: true }>) => unknown;
  onError?: (error: AuthError) => unknown;
}

type Progress = { status: 'pending' | 'success'; error: null } | { status: 'error'; error: AuthError };

export type OAuthCallbackState = Progress & {
  /** Starts the failed sign-in again, with its provider and its `returnTo`. */
  retry: () => void;
};

const PENDING: Progress = { status: 'pending', error: null };

/** Finishes the sign-in that this page's address answers, then leaves the page. */
export function useOAuthCallback(options: OAuthCallbackOptions = {}): OAuthCallbackState {
  const { client, trip } = useStore();
  const latest = useLatest(options);
  const [progress, setProgress] = useState<Progress>(PENDING);
  // Only the newest attempt is followed, and none after an unmount: the user has gone elsewhere.
  const attempt = useRef<object | null>(null);

  const follow = useCallback(
    async (pending: Promise<CallbackResult>): Promise<void> => {
      const own = (attempt.current = {});
      const result = await pending;
      // A callback that was reloaded or bookmarked is spent, which is no fault if the user is signed in.
      const carriesOn = result.ok || (result.error.code === 'invalid_state' && !!(await client.ready()).user);
      if (attempt.current !== own) return;

      const { successPath = '/', errorPath, onSuccess, onError } = latest.current;
      const routing = trip.getRouting();
      if (result.ok || carriesOn) {
        if (result.ok && result.returnTo) routing.goToAddress(result.returnTo);
        else routing.goToRoute(successPath);
        setProgress({ status: 'success', error: null });
        if (result.ok) onSuccess?.(result);
      } else {
        if (errorPath) routing.goToRoute(errorPath);
        setProgress({ status: 'error', error: result.error });
        onError?.(result.error);
      }
    },
    [client, trip, latest],
  );

  useEffect(() => {
    void follow(client.handleCallback());
    return () => {
      attempt.current = null;
    };
  }, [client, follow]);

  // An error is out of date once the user signs in some other way, or in another tab.
  const isShowingError = progress.status === 'error' && !options.errorPath;
  useEffect(() => {
    if (isShowingError) return client.on('login', (event) => follow(Promise.resolve({ ok: true, ...event })));
  }, [client, follow, isShowingError]);

  const retry = useCallback(() => {
    setProgress(PENDING);
    void follow(client.login());
  }, [client, follow]);

  return { ...progress, retry };
}
