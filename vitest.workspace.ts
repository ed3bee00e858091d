import type { TestProjectInlineConfiguration } from 'vitest/config';

const browserLike = ['{packages,apps}/*/src/**/*.{test.tsx,dom.test.ts}'];

const projects: TestProjectInlineConfiguration[] = [
  {
    extends: true,
    test: {
      name: 'node',
      environment: 'node',
      include: ['{packages,apps}/*/src/**/*.test.ts', 'bench/*.test.ts'],
      exclude: browserLike,
    },
  },
  {
    extends: true,
    test: { name: 'dom', environment: 'jsdom', include: browserLike, setupFiles: ['scripts/jsdom-setup.ts'] },
  },
];

export default projects;
