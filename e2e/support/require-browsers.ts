import { parseArgs } from 'node:util';
import { CHROMIUM, FIREFOX, findBrowser } from './browsers.ts';

/** Fails the run once, before any test, if a browser that it needs is missing. */
export default function requireBrowsers(): void {
  const { values } = parseArgs({ options: { project: { type: 'string', multiple: true } }, strict: false });
  const problems = [CHROMIUM, FIREFOX]
    .filter((browser) => (values.project?.includes(browser.project) ?? true) && !findBrowser(browser))
    .map(
      ({ project, setting, debianPackage }) =>
        `The browser tests need ${project}, which is not at ${process.env[setting] ? setting : 'any place on PATH'}. ` +
        `Install it (on Debian: apt-get install ${debianPackage}), or set ${setting} to its program.`,
    );
  if (problems.length > 0) throw new Error(problems.join('\n'));
}
