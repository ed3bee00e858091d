import { safeReturnTo } from '@postern/core/internal';

/** What Postern needs of a router. */
export interface Routing {
  /** The page that a guard turned the user away from, if that is how they came to this one. */
  getReturnTo(): string | undefined;
  /** Replaces the page with one of the app's routes. */
  goToRoute(path: string): void;
  /** The same for a path as the address bar shows it, with any basename and hash route. */
  goToAddress(path: string): void;
}

/** For an app with no router that Postern knows. */
export function createBrowserRouting(navigate: (path: string) => void): Routing {
  return {
    // React Router keeps its `location.state` under `usr`.
    getReturnTo: () => readReturnTo((history.state as { usr?: unknown } | null)?.usr, location.search),
    goToRoute: navigate,
    goToAddress: navigate,
  };
}

/** Changes the address with no page load, and tells whichever router listens. */
export function replaceAddress(path: string): void {
  // React Router counts entries by `idx`. The rest of the state belongs to the page being left.
  const state = { idx: (history.state as { idx?: number } | null)?.idx };
  history.replaceState(state, '', path);
  dispatchEvent(new PopStateEvent('popstate', { state }));
}

/** `ProtectedRoute` leaves it in the history state. A loader cannot, so `requireAuth` uses the query. */
export function readReturnTo(state: unknown, search: string): string | undefined {
  const returnTo = (state as { returnTo?: unknown } | null)?.returnTo;
  return safeReturnTo(returnTo ?? new URLSearchParams(search).get('returnTo'), location.href);
}
