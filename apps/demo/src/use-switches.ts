import type { ControlRequest, ControlState } from '@postern/provider';
import { useCallback, useEffect, useState } from 'react';

interface Switches {
  /** Absent until the provider has answered. */
  state?: ControlState;
  flip: (change: ControlRequest) => Promise<void>;
}

async function ask(url: string, change: ControlRequest): Promise<ControlState> {
  const response = await fetch(url, { method: 'POST', body: JSON.stringify(change) });
  if (!response.ok) throw new Error(`The sample provider answered ${response.status}.`);
  return (await response.json()) as ControlState;
}

/** The sample provider's switches. Another tab may flip them, so they are read again on focus. */
export function useSwitches(url: string): Switches {
  const [state, setState] = useState<ControlState>();
  useEffect(() => {
    const read = (): void => void ask(url, {}).then(setState, () => setState(undefined));
    read();
    addEventListener('focus', read);
    return () => removeEventListener('focus', read);
  }, [url]);
  return { state, flip: useCallback(async (change) => setState(await ask(url, change)), [url]) };
}
