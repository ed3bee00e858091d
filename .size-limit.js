// Budgets for what an app bundles, minified and gzipped, with React and the router left out.
const components = 'AuthProvider, useAuth, OAuthButton, OAuthCallback, ProtectedRoute';

const budget = (name, limit, file, names) => ({
  name,
  limit,
  path: `packages/${file}`,
  import: `{ ${names} }`,
  gzip: true,
  // The workspace's tsconfig.json would lead to the sources.
  modifyEsbuildConfig: (config) => ({ ...config, tsconfigRaw: {} }),
});

export default [
  budget('React with oidc()', '29.7 kB', 'react/dist/index.js', `createAuth, oidc, ${components}`),
  budget('React with backend()', '19.2 kB', 'react/dist/index.js', `createAuth, backend, ${components}`),
  budget('Core with oidc()', '25.8 kB', 'core/dist/index.js', 'createAuth, oidc'),
];
