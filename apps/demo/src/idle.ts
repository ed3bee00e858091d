import { idleTimeout } from '@postern/core/plugins';

export const SHORT_IDLE = { seconds: 25, warningSeconds: 20 };
/** A page that was loaded with `?idle=short` shows the warning without a long wait. */
export const isIdleShort = new URLSearchParams(location.search).get('idle') === 'short';

export const idle = idleTimeout(isIdleShort ? SHORT_IDLE : { seconds: 15 * 60 });
