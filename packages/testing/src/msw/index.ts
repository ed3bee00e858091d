export { createTestProvider, type TestProvider, type TestProviderOptions } from './test-provider.ts';
