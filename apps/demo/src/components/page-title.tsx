import { useEffect, useRef, type ReactElement } from 'react';
import { useLocation } from 'react-router-dom';

/** The page's heading and the tab's title. It takes the focus after a navigation, for screen readers. */
export function PageTitle({ children }: { children: string }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const { key } = useLocation();
  useEffect(() => {
    if (key !== 'default') heading.current?.focus();
  }, [key]);
  return (
    <>
      <title>{`${children} · Postern demo`}</title>
      <h1 ref={heading} tabIndex={-1}>
        {children}
      </h1>
    </>
  );
}
