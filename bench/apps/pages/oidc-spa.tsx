// The entry that oidc-spa's Vite plugin writes: its hidden frames do not load the app.
import { oidcEarlyInit } from 'oidc-spa/entrypoint';

if (oidcEarlyInit({ BASE_URL: '/' }).shouldLoadApp) void import('./oidc-spa-app.tsx');
