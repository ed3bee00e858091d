import { StrictMode, useState, type ReactNode } from 'react';
import { render } from '@testing-library/react';
import {
  BrowserRouter,
  Link,
  Route,
  RouterProvider,
  Routes,
  createBrowserRouter,
  useLocation,
} from 'react-router-dom';
import { AuthProvider, OAuthButton, OAuthCallback, ProtectedRoute, type AuthClient } from '../src/index.ts';

export function Page({ name }: { name: string }) {
  const { pathname, search, hash } = useLocation();
  return <h1>{`${name} ${pathname}${search}${hash}`}</h1>;
}

/** `/account` has a sign-in page, and `/orders` starts the sign-in itself. */
export function AppRoutes({ login = <OAuthButton />, callback = <OAuthCallback /> }) {
  return (
    <Routes>
      <Route path="/" element={<Page name="Home" />} />
      <Route
        path="/login"
        element={
          <>
            {login}
            <Link to="/about">About</Link>
          </>
        }
      />
      <Route
        path="/about"
        element={
          <>
            <Page name="About" />
            {login}
          </>
        }
      />
      <Route path="/callback" element={callback} />
      <Route
        path="/account"
        element={
          <ProtectedRoute redirectTo="/login">
            <Page name="Account" />
          </ProtectedRoute>
        }
      />
      <Route element={<ProtectedRoute loading="Wait" />}>
        <Route path="/orders" element={<Page name="Orders" />} />
      </Route>
    </Routes>
  );
}

export function DataRouter({ basename, children }: { basename?: string; children: ReactNode }) {
  const [router] = useState(() => createBrowserRouter([{ path: '*', element: children }], { basename }));
  return <RouterProvider router={router} />;
}

export function renderApp(
  auth: AuthClient,
  app: ReactNode = (
    <BrowserRouter>
      <AppRoutes />
    </BrowserRouter>
  ),
) {
  return render(
    <StrictMode>
      <AuthProvider client={auth}>{app}</AuthProvider>
    </StrictMode>,
  );
}
