import { useId, type ReactElement, type ReactNode } from 'react';

interface CardProps {
  title: string;
  /** Shown beside the title. */
  badge?: ReactNode;
  wide?: boolean;
  children: ReactNode;
}

export function Card({ title, badge, wide, children }: CardProps): ReactElement {
  const id = useId();
  return (
    <section className={wide ? 'card wide' : 'card'} aria-labelledby={id}>
      <header>
        <h2 id={id}>{title}</h2>
        {badge}
      </header>
      {children}
    </section>
  );
}
