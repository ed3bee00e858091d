// An app that is set up by the test: its router, its guard and its client.
import {
  AuthProvider,
  OAuthButton,
  OAuthCallback,
  ProtectedRoute,
  createAuth,
  oidc,
  useAuth,
} from '@postern/react';
import type { AuthOptions, LoginOptions } from '@postern/react';
import { StrictMode, type ReactElement } from 'react';
import { createRoot } from 'react-dom/client';
import { BrowserRouter, HashRouter, Link, Route, Routes } from 'react-router-dom';

export interface Settings {
  issuer: string;
  options?: Pick<AuthOptions, 'redirectUri' | 'storage'>;
  /** Each is an app of its own, with that basename and namespace. */
  basenames?: string[];
  hashRouter?: boolean;
  /** Without it, the guard starts the sign-in itself. */
  redirectTo?: string;
  /** Calls `login` from a timer, which is no user gesture. */
  loginUnasked?: LoginOptions;
}

declare const settings: Settings;

const basename = settings.basenames?.find((name) => location.pathname.startsWith(name));
const auth = createAuth({
  provider: oidc({ issuer: settings.issuer, clientId: 'spa' }),
  redirectUri: `${basename ?? ''}/callback`,
  namespace: basename,
  ...settings.options,
});
Object.assign(window, { auth });
if (settings.loginUnasked && !auth.hasCallback()) setTimeout(() => void auth.login(settings.loginUnasked));

function Status(): ReactElement {
  const { user, flow, error, isPersistent, logout } = useAuth();
  return (
    <header>
      <p data-testid="user">{user?.name ?? 'nobody'}</p>
      <p data-testid="flow">{flow.status}</p>
      <p data-testid="error">{error && `${error.code}: ${error.message}`}</p>
      <p data-testid="persistent">{String(isPersistent)}</p>
      <OAuthButton mode="popup">Popup</OAuthButton>
      <OAuthButton>Redirect</OAuthButton>
      <button onClick={() => void logout({ local: true })}>Log out</button>
      <Link to="/orders?x=1">Orders</Link>
    </header>
  );
}

const routes = (
  <>
    <Status />
    <Routes>
      <Route index element={<h1>Home</h1>} />
      <Route path="/login" element={<h1>Login</h1>} />
      <Route path="/callback" element={<OAuthCallback />} />
      <Route element={<ProtectedRoute redirectTo={settings.redirectTo} loading={<h1>Loading</h1>} />}>
        <Route path="/orders" element={<h1>Your orders</h1>} />
      </Route>
    </Routes>
  </>
);

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <AuthProvider client={auth}>
      {settings.hashRouter ? (
        <HashRouter>
          <OAuthCallback>{routes}</OAuthCallback>
        </HashRouter>
      ) : (
        <BrowserRouter basename={basename}>{routes}</BrowserRouter>
      )}
    </AuthProvider>
  </StrictMode>,
);
