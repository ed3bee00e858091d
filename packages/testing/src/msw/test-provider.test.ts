import { testProviderSuite } from '../../test/provider-suite.ts';

testProviderSuite();
