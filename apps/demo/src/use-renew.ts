import { useAuth } from '@postern/react';
import { mode } from './mode.ts';

/** Checks the session with the provider now. Behind a server there is no token to ask for, only the user. */
export function useRenew(): () => Promise<unknown> {
  const { getAccessToken, refreshUser } = useAuth();
  return mode === 'server' ? refreshUser : () => getAccessToken({ forceRefresh: true });
}
