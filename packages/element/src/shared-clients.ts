import type { AuthClient } from '@postern/core';
import type { Settings } from './attributes.ts';

/** One element's hold on a client. */
export interface Lease {
  client: AuthClient;
  /** Only one element shows messages, or a screen reader would read each of them several times. */
  isSpeaker(): boolean;
  becomeSpeaker(): void;
  release(): void;
}

/** A client with no holders stays here, stopped, so that a session in memory outlives a change of view. */
const shared = new Map<string, { client: AuthClient; holders: Set<() => void> }>();

/** `render` is called when the speaker may have changed. */
export function leaseClient({ clientKey, createClient }: Settings, render: () => void): Lease {
  const entry = shared.get(clientKey) ?? { client: createClient(), holders: new Set() };
  shared.set(clientKey, entry);
  const { client } = entry;
  const holder = (): void => render();
  entry.holders.add(holder);

  return {
    client,
    isSpeaker: () => [...entry.holders][0] === holder,
    becomeSpeaker() {
      entry.holders = new Set([holder, ...entry.holders]);
      for (const each of entry.holders) each();
    },
    release() {
      entry.holders.delete(holder);
      for (const each of entry.holders) each();
      if (entry.holders.size === 0) client.dispose();
    },
  };
}
