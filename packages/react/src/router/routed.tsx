// The exports of `/base` that navigate, joined to React Router.
import { forwardRef } from 'react';
import { OAuthButton as BaseButton, type OAuthButtonProps } from '../oauth-button.tsx';
import type { Auth } from '../store.ts';
import { useAuth as useBaseAuth } from '../use-auth.ts';
import { useOAuthCallback as useBaseCallback } from '../use-oauth-callback.ts';
import type { OAuthCallbackOptions, OAuthCallbackState } from '../use-oauth-callback.ts';
import { useRouter } from './use-router.ts';

/** The state, the access checks and the client's actions. */
export function useAuth(): Auth;
/** One part of them. Changes to the other parts do not render the component again. */
export function useAuth<Selected>(selector: (auth: Auth) => Selected): Selected;
export function useAuth(selector: (auth: Auth) => unknown = (auth) => auth): unknown {
  useRouter();
  return useBaseAuth(selector);
}

/** Finishes the sign-in that this page's address answers, then leaves the page. */
export function useOAuthCallback(options?: OAuthCallbackOptions): OAuthCallbackState {
  useRouter();
  return useBaseCallback(options);
}

/** An unstyled button that signs in. It stays enabled meanwhile: a second click brings the popup forward. */
export const OAuthButton = /* @__PURE__ */ forwardRef<HTMLButtonElement, OAuthButtonProps>(
  function OAuthButton(props, ref) {
    useRouter();
    return <BaseButton {...props} ref={ref} />;
  },
);
