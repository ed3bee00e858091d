import { getAccess, type Access } from '@postern/core';
import { useMemo, useSyncExternalStore } from 'react';
import { useStore } from './context.ts';
import { memoizeLast } from './memoize-last.ts';
import type { Auth } from './store.ts';

/** The user's roles, organizations and permissions. It follows the clock: roles start and end, days count down. */
export function useAccess(): Access {
  const store = useStore();
  const select = useMemo(() => memoizeLast(({ user }: Auth) => getAccess(user), countdown), []);
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.getSnapshot()),
    () => select(store.getServerSnapshot()),
  );
}

/** Changes whenever a role has one day less to go. */
function countdown({ user }: Auth): string {
  return getAccess(user)
    .endingWithin(Infinity)
    .map(({ daysLeft }) => daysLeft)
    .join();
}
