import type { ReactElement } from 'react';

export function Spinner({ children }: { children: string }): ReactElement {
  return (
    <p className="spinner" role="status">
      {children}
    </p>
  );
}
