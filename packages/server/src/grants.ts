import type { Grant, Provider } from '@postern/core';
import { refreshDueAt } from '@postern/core/internal';
import type { Config } from './config.ts';
import { randomId } from './ids.ts';

/** What sessions and connections share: a provider's tokens. */
export interface Held {
  /** The provider's name in the options. */
  provider: string;
  /** Its `id`, so that tokens never go to another provider that takes over the name. */
  providerId: string;
  grant: Grant;
  /** New with each set of tokens. */
  revision: string;
  /** When the next refresh is due. */
  dueAt?: number;
  /** After a failed refresh, when to ask the provider again. */
  retryAt?: number;
}

export function providerOf(config: Config, held: Held): Provider | undefined {
  const provider = config.providers.get(held.provider)?.provider;
  return provider?.id === held.providerId ? provider : undefined;
}

export function isExpired({ expiresAt }: Grant): boolean {
  return expiresAt !== undefined && expiresAt <= Date.now();
}

export function canRefresh(provider: Provider | undefined, grant: Grant): provider is Provider {
  return provider?.canRefresh?.(grant) ?? Boolean(provider && grant.refreshToken);
}

/** Tells whether the provider took the revocation. A failure is reported, and stops nothing. */
export async function revoke(config: Config, held: Held): Promise<boolean> {
  try {
    await providerOf(config, held)?.revoke?.(held.grant, config.context);
    return true;
  } catch (error) {
    config.report(error);
    return false;
  }
}

/** The fields of `Held` for tokens that have just arrived. */
export function received(grant: Grant): Pick<Held, 'grant' | 'revision' | 'dueAt' | 'retryAt'> {
  const dueAt = grant.expiresAt && refreshDueAt(Date.now(), grant.expiresAt);
  return { grant, revision: randomId(), dueAt, retryAt: undefined };
}
