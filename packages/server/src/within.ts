/** The task's result, or `fallback` after `ms`. The task runs on. */
export function within<Result>(ms: number, task: Promise<Result>, fallback: Result): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => resolve(fallback), ms);
    task.finally(() => clearTimeout(timer)).then(resolve, reject);
  });
}
