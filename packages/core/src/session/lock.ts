import { AuthError } from '../errors.ts';
import { ignore, page } from '../platform.ts';

/** Longer than a live tab can spend on a refresh, since each of its requests has a time-out. */
const PATIENCE_MS = 30_000;
/** A lock that was asked for less than this long ago cannot have been taken away. */
const TRUST_MS = PATIENCE_MS - 5000;

/** Gets `mayBeLost` only under a real lock. */
type Task = (mayBeLost?: () => boolean) => Promise<void>;

/** Runs `task` in one tab at a time. A tab that froze while it held the lock loses it. */
export async function withLock(name: string, task: Task): Promise<void> {
  const locks = page()?.navigator.locks;
  if (!locks) return task();

  let outcome: Promise<void> | undefined;
  const request = (options: LockOptions): Promise<unknown> => {
    // Not from the grant: a frozen tab hears of that late, perhaps after it has lost the lock again.
    const askedAt = Date.now();
    const mayBeLost = (): boolean => Math.abs(Date.now() - askedAt) > TRUST_MS;
    return locks.request(name, options, () => (outcome = task(mayBeLost))).catch(ignore);
  };
  const holder = async (): Promise<string | undefined> =>
    (await locks.query().catch(ignore))?.held?.find((lock) => lock.name === name)?.clientId;

  /** Resolves true if the wait ran out. */
  const queueUp = async (): Promise<boolean> => {
    const controller = new AbortController();
    const timer = setTimeout(() => controller.abort(), PATIENCE_MS);
    await request({ signal: controller.signal });
    clearTimeout(timer);
    return !outcome && controller.signal.aborted;
  };

  const [hasTimedOut, firstHolder] = await Promise.all([queueUp(), holder()]);
  // With no outcome and no time-out, the browser refused locks: it does so where it blocks storage.
  if (!hasTimedOut) return outcome ?? task();

  // One at a time, or the waiting tabs would take the lock from each other. The queue is first come, first
  // served, so an unchanged holder has held it all along.
  await withLock(`${name}+`, async (mayBeLost) => {
    if ((await holder()) === firstHolder && !mayBeLost?.()) await request({ steal: true });
    else await queueUp();
  });
  if (!outcome) throw new AuthError('timeout', 'A tab took too long to renew the session. Try again.');
  return outcome;
}
