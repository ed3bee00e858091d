export interface Snippet {
  language: 'ts' | 'tsx';
  code: string;
  /** The line of the opening fence, from 1. */
  line: number;
}

/** The TypeScript code blocks of a Markdown text, those in lists included. */
export function findSnippets(markdown: string): Snippet[] {
  const blocks = markdown.matchAll(/^( *)(`{3,})(\w*).*\r?\n([^]*?)^\1\2\r?$/gm);
  return [...blocks].flatMap(({ 3: tag = '', 4: code = '', index }) => {
    if (!['ts', 'tsx', 'typescript'].includes(tag)) return [];
    return { language: tag === 'tsx' ? tag : 'ts', code, line: markdown.slice(0, index).split('\n').length };
  });
}
