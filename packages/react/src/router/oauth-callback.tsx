import { useState, type ReactElement, type ReactNode } from 'react';
import { useStore } from '../context.ts';
import type { OAuthCallbackOptions } from '../use-oauth-callback.ts';
import { renderDefaultError, type RenderError } from './error-view.tsx';
import { useOAuthCallback } from './routed.tsx';

export interface OAuthCallbackProps extends OAuthCallbackOptions {
  /** Shown while the sign-in finishes. */
  loading?: ReactNode;
  /** Replaces the default view, which names the cause and offers another try. */
  renderError?: RenderError;
  /** For a callback with no route of its own: shown when the address holds none, and once it is done. */
  children?: ReactNode;
}

/** Finishes a popup or a redirect sign-in, then goes to its `returnTo`. */
export function OAuthCallback(props: OAuthCallbackProps): ReactElement {
  const { client } = useStore();
  // Decided once, since finishing takes the callback out of the address.
  const [isCallback] = useState(() => props.children === undefined || client.hasCallback());
  return isCallback ? <Finish {...props} /> : <>{props.children}</>;
}

function Finish({
  loading = <p role="status">Signing in…</p>,
  renderError = renderDefaultError,
  children,
  ...options
}: OAuthCallbackProps): ReactElement {
  const { status, error, retry } = useOAuthCallback(options);
  if (error && !options.errorPath) return <>{renderError(error, retry)}</>;
  return <>{status === 'pending' ? loading : (children ?? loading)}</>;
}
