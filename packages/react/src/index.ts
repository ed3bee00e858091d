'use client';

export * from './base.ts';
// These three take the place of their namesakes in base.ts.
export { OAuthButton, useAuth, useOAuthCallback } from './router/routed.tsx';

export { OAuthCallback, type OAuthCallbackProps } from './router/oauth-callback.tsx';
export { ProtectedRoute, type ProtectedRouteProps } from './router/protected-route.tsx';
export { requireAuth, type RequireAuthOptions } from './router/require-auth.ts';
