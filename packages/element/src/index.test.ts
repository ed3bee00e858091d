import { expect, test } from 'vitest';

test('can be imported on a server', async () => {
  expect(globalThis.HTMLElement).toBeUndefined();
  expect(Object.keys(await import('./index.ts'))).toEqual(['PosternLogin']);
});
