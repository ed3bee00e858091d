import { settings } from './settings.ts';

/** One app runs at two addresses. At `/` the browser keeps the tokens, and at `/server` @postern/server does. */
export const BASES = { browser: '', server: '/server' };
export type Mode = keyof typeof BASES;

export const mode: Mode =
  settings.hasServer && /^\/server(\/|$)/.test(location.pathname) ? 'server' : 'browser';
export const base = BASES[mode];
