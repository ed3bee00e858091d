import { AuthError } from '../errors.ts';
import { ignore, page } from '../platform.ts';

/** Longer than a live tab can spend on a refresh, since each of its requests has a time-out. */
const PATIENCE_MS = 30_000;

/** Runs `task` in one tab at a time. A tab that froze while it held the lock loses it. */
export async function withLock(name: string, task: () => Promise<void>): Promise<void> {
  const locks = page()?.navigator.locks;
  if (!locks) return task();

  let outcome: Promise<void> | undefined;
  const run = (): Promise<void> => (outcome = task());
  const holder = async (): Promise<string | undefined> =>
    (await locks.query().catch(ignore))?.held?.find((lock) => lock.name === name)?.clientId;

  /** Resolves true if the wait ran out. */
  const queueUp = async (): Promise<boolean> => {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
    await locks.request(name, { signal: controller.signal }, run).catch(ignore);
    clearTimeout(timer);
    return !outcome && controller.signal.aborted;
  };

  const [hasTimedOut, firstHolder] = await Promise.all([queueUp(), holder()]);
  // With no outcome and no time-out, the browser refused locks: it does so where it blocks storage.
  if (!hasTimedOut) return outcome ?? task();

  // One at a time, or the waiting tabs would take the lock from each other. The queue is first come, first
  // served, so an unchanged holder has held it all along.
  await withLock(`${name}+`, async () => {
    if ((await holder()) === firstHolder) await locks.request(name, { steal: true }, run).catch(ignore);
    else await queueUp();
  });
  return outcome ?? Promise.reject(slowTabError());
}

export function slowTabError(): AuthError {
  return new AuthError('timeout', 'A tab took too long to renew the session. Try again.');
}
