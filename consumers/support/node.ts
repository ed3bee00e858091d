import { expect } from '@playwright/test';
import { run } from './install.ts';

export const FORMATS = ['ESM', 'CommonJS'] as const;

/** Runs the body of an async function in the app's folder, where `load` is `import` or `require`. */
export async function evaluate(
  app: string,
  format: (typeof FORMATS)[number],
  body: string,
): Promise<unknown> {
  const load = format === 'ESM' ? '(name) => import(name)' : 'require';
  const script = `(async (load) => { ${body} })(${load}).then((result) => console.log(JSON.stringify(result)))`;
  return JSON.parse(await run(app, [process.execPath, '--input-type=commonjs', '--eval', script]));
}

/** Each entry loads in Node, with the same exports in both formats. */
export async function expectToLoad(app: string, specifiers: string[]): Promise<void> {
  const body = `
    const names = {};
    for (const each of ${JSON.stringify(specifiers)}) names[each] = Object.keys(await load(each)).sort();
    return names;`;
  const names = await evaluate(app, 'ESM', body);
  expect(Object.keys(names as object)).toEqual(specifiers);
  expect(await evaluate(app, 'CommonJS', body)).toEqual(names);
}
