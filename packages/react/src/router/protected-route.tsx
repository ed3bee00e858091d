import { AuthError } from '@postern/core';
import { safeReturnTo } from '@postern/core/internal';
import { useCallback, useEffect, useMemo, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Navigate, Outlet, useHref, useLocation } from 'react-router-dom';
import { AuthGuard, type AuthGuardProps } from '../auth-guard.tsx';
import { useStore } from '../context.ts';
import { useAuth } from '../use-auth.ts';
import { renderDefaultError, type RenderError } from './error-view.tsx';
import { OAuthCallback } from './oauth-callback.tsx';

export interface ProtectedRouteProps extends Omit<AuthGuardProps, 'fallback'> {
  /** The app's sign-in page. Without it, the guard starts the sign-in itself. */
  redirectTo?: string;
  /** Replaces the view for a sign-in that failed, was cancelled, or would undo a logout. */
  renderError?: RenderError;
}

/** Shows its children, or the nested routes, to a signed-in user. Others sign in and come back to this page. */
export function ProtectedRoute({
  redirectTo,
  renderError = renderDefaultError,
  loading = null,
  forbidden = <p role="alert">You do not have access to this page.</p>,
  children = <Outlet />,
  ...guard
}: ProtectedRouteProps): ReactElement {
  const fallback = redirectTo ? (
    <GoToSignIn to={redirectTo} />
  ) : (
    <StartSignIn loading={loading} renderError={renderError} />
  );
  // The provider may answer on a guarded page, and a new sign-in there would be a loop.
  return (
    <OAuthCallback loading={loading} renderError={renderError}>
      <AuthGuard {...guard} loading={loading} forbidden={forbidden} fallback={fallback}>
        {children}
      </AuthGuard>
    </OAuthCallback>
  );
}

/** This page as the address bar shows it, with any basename and hash route. */
function useAddress(): string | undefined {
  const href = useHref(useLocation());
  return safeReturnTo(href, globalThis.location?.href);
}

function GoToSignIn({ to }: { to: string }): ReactElement {
  const returnTo = useAddress();
  const state = useMemo(() => ({ returnTo }), [returnTo]);
  return <Navigate to={to} replace state={state} />;
}

function StartSignIn({
  loading,
  renderError,
}: {
  loading: ReactNode;
  renderError: RenderError;
}): ReactElement {
  const { client } = useStore();
  const { flow, error } = useAuth();
  const returnTo = useAddress();
  const [failure, setFailure] = useState<AuthError>();
  // A sign-in that was cancelled before the user came to this page says nothing about it.
  const [earlierFlow] = useState(flow);
  const status = flow === earlierFlow && flow.status === 'cancelled' ? 'idle' : flow.status;
  const started = useRef<AbortController | null>(null);

  const signIn = useCallback(
    async (signal?: AbortSignal): Promise<void> => {
      const result = await client.login({ automatic: !!signal, returnTo, signal });
      if (!result.ok && !signal?.aborted) setFailure(result.error);
    },
    [client, returnTo],
  );

  // A user who moves on while the provider is slow must not be pulled away from the next page.
  useEffect(
    () => () => {
      started.current?.abort();
      started.current = null;
    },
    [signIn],
  );

  // Once, and never over a sign-in that is under way or has just failed.
  useEffect(() => {
    if (started.current || status !== 'idle') return;
    started.current = new AbortController();
    void signIn(started.current.signal);
  }, [status, signIn]);

  const cause = {
    idle: failure,
    waiting: undefined,
    exchanging: undefined,
    cancelled: new AuthError('cancelled', 'The sign-in was cancelled.'),
    failed: error ?? failure,
  }[status];
  return <>{cause ? renderError(cause, () => void signIn()) : loading}</>;
}
