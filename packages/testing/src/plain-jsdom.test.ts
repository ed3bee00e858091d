// As in an app's own tests: without this repository's set-up file for jsdom.
// @vitest-environment jsdom
import { expect, test } from 'vitest';
import { createTestAuth } from './index.ts';
import { createTestProvider } from './msw/index.ts';

test('the test client needs no set-up', async () => {
  expect((await createTestAuth().login({ mode: 'popup' })).user.name).toBe('Test User');
});

test('the msw provider says what set-up it needs', () => {
  expect(() => createTestProvider()).toThrow(/set-up file.*Uint8Array/);
});
