// Type-checks each ts and tsx block in the Markdown files, as a module of its own.
import { existsSync, readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../build/packages.ts';
import { findDocuments, findSnippets } from './markdown.ts';
import { report } from './report.ts';

const snippets = new Map(
  findDocuments().flatMap((path) =>
    findSnippets(readFileSync(path, 'utf8')).map(({ language, code, line }) => {
      const document = relative(ROOT, path);
      // They are compiled as if in this package, whose dependencies add Express and Redis to the root's.
      const file = join(ROOT, 'packages/server/snippets', `${document}.${line}.${language}`);
      return [file, { document, line, code }] as const;
    }),
  ),
);
if (snippets.size === 0) throw new Error('Found no snippets.');

const base = ts.readConfigFile(join(ROOT, 'tsconfig.base.json'), ts.sys.readFile).config as object;
const options: ts.CompilerOptions = {
  ...ts.parseJsonConfigFileContent(base, ts.sys, ROOT).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node', 'vite/client'],
};

const host = ts.createCompilerHost(options);
host.readFile = (file) => snippets.get(resolve(file))?.code ?? ts.sys.readFile(file);
host.fileExists = (file) => snippets.has(resolve(file)) || existsSync(file);
const parsed = new Map<string, ts.SourceFile | undefined>();
const parse = host.getSourceFile.bind(host);
host.getSourceFile = (file, language) => {
  if (!parsed.has(file)) parsed.set(file, parse(file, language));
  return parsed.get(file);
};

function describe({ file, start = 0, messageText }: ts.Diagnostic): string {
  const message = ts.flattenDiagnosticMessageText(messageText, '\n');
  const snippet = file && snippets.get(resolve(file.fileName));
  if (!snippet) return message;
  return `${snippet.document}:${snippet.line + 1 + file.getLineAndCharacterOfPosition(start).line}: ${message}`;
}

function check(files: string[]): string[] {
  const program = ts.createProgram(files, options, host);
  const diagnostics = files.flatMap((file) => {
    const source = program.getSourceFile(file);
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)];
  });
  return [...program.getOptionsDiagnostics(), ...diagnostics].map(describe);
}

// A snippet that augments a module, as with `Register`, would change the types for all the others.
const files = [...snippets.keys()];
const augmenting = files.filter((file) => /declare (module|global)/.test(snippets.get(file)!.code));
const programs = [files.filter((file) => !augmenting.includes(file)), ...augmenting.map((file) => [file])];

report(programs.flatMap(check), `${snippets.size} snippets type-check.`);
