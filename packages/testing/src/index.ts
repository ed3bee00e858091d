export { createTestAuth, type TestAuth, type TestAuthOptions } from './test-auth.ts';
export type { TestUser } from './test-user.ts';
