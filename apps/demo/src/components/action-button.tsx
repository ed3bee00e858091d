import { useTransition, type ReactElement } from 'react';

interface ActionButtonProps {
  action: () => Promise<unknown>;
  /** Gets `undefined` as the action starts, then what it throws. */
  onError?: (error: unknown) => void;
  children: string;
}

/** Shows that it is busy without being disabled, which would drop the keyboard's focus. */
export function ActionButton({ action, onError, children }: ActionButtonProps): ReactElement {
  const [isBusy, startTransition] = useTransition();
  function run(): void {
    if (isBusy) return;
    onError?.(undefined);
    startTransition(async () => void (await action().catch((error: unknown) => onError?.(error))));
  }
  return (
    <button className="button" aria-busy={isBusy} onClick={run}>
      {children}
    </button>
  );
}
