import { AuthError } from '@postern/react';
import type { ReactElement, ReactNode } from 'react';

interface NoticeProps {
  tone: 'info' | 'warning' | 'danger';
  title: string;
  children?: ReactNode;
}

export function Notice({ tone, title, children }: NoticeProps): ReactElement {
  return (
    <div className={`notice ${tone}`} role={tone === 'danger' ? 'alert' : 'status'}>
      <strong>{title}</strong>
      {children && <p>{children}</p>}
    </div>
  );
}

const TITLES: Partial<Record<AuthError['code'], string>> = {
  access_denied: 'Access was not granted',
  cancelled: 'The sign-in was cancelled',
  insecure_context: 'This page is not secure',
  invalid_config: 'A setting is wrong',
  invalid_state: 'This sign-in link is no longer valid',
  network_error: 'The server cannot be reached',
  popup_blocked: 'Your browser blocked the popup',
  provider_unavailable: 'The provider is unavailable',
  refresh_refused: 'The provider ended your session',
  revocation_failed: 'You are signed out here, but the provider was not told',
  session_expired: 'Your session expired',
  storage_unavailable: 'This browser blocks storage',
  timeout: 'The provider took too long',
};

/** A plain title, then Postern's own message and code: this demo's visitors are developers. */
export function ErrorNotice({ error }: { error: unknown }): ReactElement {
  const code = error instanceof AuthError ? error.code : undefined;
  return (
    <Notice tone="danger" title={(code && TITLES[code]) ?? 'Something went wrong'}>
      {error instanceof Error ? error.message : String(error)} {code && <code>{code}</code>}
    </Notice>
  );
}
