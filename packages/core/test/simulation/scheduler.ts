import { AsyncLocalStorage } from 'node:async_hooks';

/** Tasks of one source reach a tab in order. Between sources, a browser promises no order. */
export type Source = 'timer' | 'channel' | 'storage' | 'database' | 'locks' | 'network';

export interface Process {
  state: 'awake' | 'frozen' | 'closed';
}

interface Task {
  at: number;
  /** Absent for the work of the browser itself, or of a server. */
  owner: Process | undefined;
  source: Source;
  run(): void;
}

/** The tab whose code is running. It follows promises, so that each tab sees its own globals. */
export const running = new AsyncLocalStorage<Process | undefined>();

const drainMicrotasks = () => new Promise((resolve) => setImmediate(resolve));

/** Virtual time and seeded chance: the same seed gives the same run. */
export class Scheduler {
  /** What timers count. It stands still during sleep. */
  elapsed = 0;
  /** What `Date.now()` adds to it. */
  clockOffset = Date.UTC(2030, 0, 1);
  private tasks: Task[] = [];

  constructor(private seed: number) {}

  now = () => this.clockOffset + this.elapsed;

  random = () => (this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;

  /** Mostly short, sometimes near `max`. */
  delay = (max: number) => Math.floor(this.random() ** 2 * (max + 1));

  post(owner: Process | undefined, source: Source, ms: number, run: () => void): Task {
    const isOrdered = source !== 'timer' && source !== 'network';
    const before = this.tasks.filter((task) => isOrdered && task.owner === owner && task.source === source);
    const task = { at: Math.max(this.elapsed + ms, ...before.map(({ at }) => at)), owner, source, run };
    this.tasks.push(task);
    return task;
  }

  cancel(task: unknown) {
    this.tasks = this.tasks.filter((other) => other !== task && other.owner?.state !== 'closed');
  }

  /** What piled up while a tab was frozen runs source by source, in any order unless `first` is given. */
  thaw(owner: Process, first?: Source) {
    if (owner.state !== 'frozen') return;
    owner.state = 'awake';
    const starts: Partial<Record<Source, number>> = first ? { [first]: this.elapsed } : {};
    for (const task of this.tasks.filter((task) => task.owner === owner)) {
      task.at = Math.max(task.at, (starts[task.source] ??= this.elapsed + this.random() * 30));
    }
  }

  /** Lets `ms` pass, or less if `isDone` comes to hold. */
  async advance(ms: number, isDone = () => false) {
    const end = this.elapsed + ms;
    for (;;) {
      await drainMicrotasks();
      if (isDone()) return;
      let next: Task | undefined;
      for (const task of this.tasks) {
        const isDue = task.at <= end && (task.owner?.state ?? 'awake') === 'awake';
        if (isDue && (!next || task.at < next.at)) next = task;
      }
      if (!next) break;
      this.cancel(next);
      this.elapsed = Math.max(this.elapsed, Math.ceil(next.at));
      running.run(next.owner, next.run);
    }
    this.elapsed = end;
  }
}
