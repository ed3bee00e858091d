export const LIBRARIES = ['postern', 'react-oidc-context', 'react-oauth2-code-pkce', 'oidc-spa'] as const;

/** Also the name of its app in `apps/pages`. */
export type Library = (typeof LIBRARIES)[number];
