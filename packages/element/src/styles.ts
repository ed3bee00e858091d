/** Text takes the page's font and colour. Every node is a `::part`, and the page's rules win over these. */
export const STYLES = `
  :host { display: inline-block; max-width: 100%; vertical-align: top; }
  :host([hidden]), [hidden] { display: none !important; }
  [part=row] { display: flex; flex-wrap: wrap; align-items: center; gap: 0.5em 0.75em; }
  [part=user], p { overflow-wrap: anywhere; }
  [part=name] { font-weight: 600; }
  button {
    min-height: 2.75em;
    padding: 0 1.25em;
    border: 1px solid transparent;
    border-radius: var(--postern-radius, 0.5em);
    background: var(--postern-accent, #2450c8);
    color: var(--postern-on-accent, #fff);
    font: inherit;
    font-weight: 600;
    cursor: pointer;
  }
  :host([data-status=authenticated]) button { border-color: currentColor; background: none; color: inherit; }
  button:hover { filter: brightness(1.12); }
  button:focus-visible { outline: 2px solid var(--postern-accent, #4470e8); outline-offset: 2px; }
  button[aria-busy=true] { cursor: progress; }
  p { max-width: 32em; margin: 0; }
  [part=row]:not([hidden]) ~ p:not(:empty) { margin-top: 0.5em; }
  [part=error]:not(:empty) {
    padding: 0.5em 0.75em;
    border: 1px solid;
    border-radius: var(--postern-radius, 0.5em);
    background: #fef2f2;
    color: #991b1b;
  }
`;
