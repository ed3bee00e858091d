import { useMemo, useSyncExternalStore } from 'react';
import { useStore } from './context.ts';
import { memoizeLast } from './memoize-last.ts';
import type { Auth } from './store.ts';

/** The state, the access checks and the client's actions. */
export function useAuth(): Auth;
/** One part of them. The component renders again only when that part changes. */
export function useAuth<Selected>(selector: (auth: Auth) => Selected): Selected;
export function useAuth(selector?: (auth: Auth) => unknown): unknown {
  const store = useStore();
  // React reads a snapshot many times, and a selector may build a new object in each.
  const select = useMemo(() => memoizeLast(selector ?? ((auth: Auth) => auth)), [selector]);
  return useSyncExternalStore(
    store.subscribe,
    () => select(store.getSnapshot()),
    () => select(store.getServerSnapshot()),
  );
}
