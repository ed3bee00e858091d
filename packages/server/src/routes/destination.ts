import type { AuthError } from '@postern/core';
import { safeReturnTo, toAuthError } from '@postern/core/internal';
import type { Config } from '../config.ts';
import { errorPage, redirect, Refusal } from '../http.ts';
import type { Destination } from '../sign-ins.ts';

/** An absolute address on the app's origin, or `undefined`. */
export function onOwnOrigin(config: Config, address: unknown): string | undefined {
  const safe = typeof address === 'string' && safeReturnTo(address, config.home);
  return safe ? new URL(safe, config.home).href : undefined;
}

/** Sends the browser to the app as a provider would. The `code` is a marker and redeems nothing. */
export function arrive(destination: Destination, cookies: string[], connection?: string): Response {
  const { url, state } = destination;
  return redirect(state ? withParams(url, { state, code: 'backend', connection }) : url, cookies);
}

export function arriveWithError(
  config: Config,
  { url, state }: Destination,
  cause: unknown,
  cookies: string[],
): Response {
  const error = toAuthError(cause);
  if (isFault(error)) config.report(error);
  if (!state) {
    const page = errorPage(error, config.home);
    for (const cookie of cookies) page.headers.append('set-cookie', cookie);
    return page;
  }
  const params = {
    state,
    error: error.code,
    error_description: error.message.slice(0, 500),
    provider_error: error.providerError?.slice(0, 100),
    provider_description: error.providerDescription?.slice(0, 300),
    retryable: error.retryable ? '1' : undefined,
  };
  return redirect(withParams(url, params), cookies);
}

/** Whether the operator should hear of it: a caller's mistake or a user's "no" is no fault. */
export function isFault(error: AuthError): boolean {
  return !(error instanceof Refusal) && error.code !== 'access_denied' && error.code !== 'login_required';
}

function withParams(address: string, params: Record<string, string | undefined>): string {
  const url = new URL(address);
  for (const [name, value] of Object.entries(params)) if (value) url.searchParams.set(name, value);
  return url.href;
}
