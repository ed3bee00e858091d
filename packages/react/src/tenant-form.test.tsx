import { tenant } from '@postern/core';
import { cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { instantProvider } from '../test/page.tsx';
import { AuthProvider, createAuth, useAuth, useOAuthCallback } from './base.ts';

// The shape that docs/guides/tenants.md gives for a tenant that the user types in.

const navigate = vi.fn();
const connect = (code) =>
  createAuth({
    navigate,
    provider: tenant(code, async () => {
      if (code !== 'acme') throw new Error('Unknown tenant');
      return instantProvider();
    }),
  });

function SignedIn() {
  useOAuthCallback();
  return useAuth(({ user }) => user && `Hello ${user.name}`);
}

function App() {
  const [auth] = useState(() => localStorage.getItem('tenant') && connect(localStorage.getItem('tenant')));
  const [problem, setProblem] = useState();

  async function signIn(code) {
    localStorage.setItem('tenant', code);
    const chosen = connect(code);
    const result = await chosen.login();
    chosen.dispose();
    if (result.ok) return;
    localStorage.removeItem('tenant');
    setProblem(result.error.code);
  }

  if (auth) return <AuthProvider client={auth} children={<SignedIn />} />;
  return (
    <>
      <input onChange={(event) => signIn(event.target.value)} />
      {problem}
    </>
  );
}

test('a tenant from a form signs in, after a mistyped one', async () => {
  render(<App />, { wrapper: StrictMode });
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'acne' } });
  await screen.findByText('handler_failed');
  fireEvent.change(screen.getByRole('textbox'), { target: { value: 'acme' } });
  await waitFor(() => expect(navigate).toHaveBeenCalledOnce());

  cleanup();
  history.replaceState(null, '', navigate.mock.lastCall[0]);
  render(<App />, { wrapper: StrictMode });
  await screen.findByText('Hello Ada');
});
