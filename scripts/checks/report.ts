/** Prints the problems and fails the run, or prints `success` if there are none. */
export function report(problems: string[], success: string): void {
  if (problems.length === 0) return console.log(success);
  console.error(problems.join('\n'));
  process.exitCode = 1;
}
