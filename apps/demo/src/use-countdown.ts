import { useSyncExternalStore } from 'react';

function everyQuarterSecond(listener: () => void): () => void {
  const timer = setInterval(listener, 250);
  return () => clearInterval(timer);
}

/** Whole seconds until `time`, and 0 from then on. */
export function useCountdown(time = 0): number {
  return useSyncExternalStore(everyQuarterSecond, () => Math.max(0, Math.ceil((time - Date.now()) / 1000)));
}
