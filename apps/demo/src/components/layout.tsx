import { useAuth } from '@postern/react';
import type { ReactElement } from 'react';
import { Link, NavLink, Outlet } from 'react-router-dom';
import { base } from '../mode.ts';
import { settings } from '../settings.ts';
import { IdleWarning } from './idle-warning.tsx';
import { ModeSwitch } from './mode-switch.tsx';
import { Notice } from './notice.tsx';

export function Layout(): ReactElement {
  const { status, isPersistent, logout } = useAuth();
  return (
    <>
      <a className="skip-link" href="#content">
        Skip to content
      </a>
      <header className="top-bar">
        <Link to="/" className="brand">
          <img src="/logo.svg" alt="" width="28" height="28" /> <span>Postern</span>
        </Link>
        <nav aria-label="Pages">
          <NavLink to="/account">Account</NavLink>
          <NavLink to="/admin">Admin</NavLink>
        </nav>
        {settings.hasServer && <ModeSwitch />}
        {status === 'authenticated' && (
          <button className="button" onClick={() => void logout({ returnTo: `${base}/` })}>
            Sign out
          </button>
        )}
        {status === 'unauthenticated' && (
          <Link to="/login" className="button">
            Sign in
          </Link>
        )}
      </header>
      <main id="content">
        {status === 'authenticated' && !isPersistent && (
          <Notice tone="warning" title="This browser cannot store your session">
            You stay signed in until you reload or close this tab.
          </Notice>
        )}
        <Outlet />
      </main>
      <IdleWarning />
    </>
  );
}
