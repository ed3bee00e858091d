import type { ReactElement } from 'react';

export function Tags({ names }: { names: readonly string[] }): ReactElement {
  return (
    <dd className="tags">
      {names.length === 0 && 'None'}
      {names.map((name) => (
        <code key={name}>{name}</code>
      ))}
    </dd>
  );
}
