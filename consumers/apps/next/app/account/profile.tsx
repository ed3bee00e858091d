'use client';

import { useAuth, useSession } from '@postern/react/base';
import type { ReactElement } from 'react';

export function Profile(): ReactElement {
  const { user, logout } = useAuth();
  // Only the browser's client has a session, so the button shows when it has taken over from the server.
  const session = useSession();
  return (
    <>
      <h1>{user?.name}</h1>
      {session && <button onClick={() => logout({ local: true })}>Sign out</button>}
    </>
  );
}
