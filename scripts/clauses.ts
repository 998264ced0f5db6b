// The table from clauses to the reference and to tests. A test claims clauses in a comment above it, such as
// `// 122.0: 3.2, 4.1`. A function of the reference opens its comment with its clause.
import path from 'node:path';
import { type JSDoc, Node, Project, type SourceFile } from 'ts-morph';
import { packagePath } from '../generators/package-root.js';

/** Every clause that says what a stream must hold. The others are overviews, or about security. */
export const STANDARDS: Record<string, { issue: string; clauses: Record<string, string> }> = {
  '122.0': {
    issue: 'B-1',
    clauses: {
      '3.1': 'Pixel depths and signs',
      '3.2': 'Image sizes and padding',
      '3.3.1': 'The float filter',
      '3.3.2': 'The integer filter',
      '3.4.1': 'The inverse float filter',
      '3.4.2': 'The inverse integer filter',
      '3.5': 'One level, in two dimensions',
      '3.6': 'Its inverse',
      '3.7': 'Three levels',
      '3.8': 'Their inverse',
      '3.9': 'Subband weights',
      '4.1': 'Blocks, segments and bit depths',
      '4.2.1': 'Which header parts are sent',
      '4.2.2': 'Header part 1',
      '4.2.3': 'Header part 2: byte limit, stops and fill',
      '4.2.4': 'Header part 3: segment size and the choice of k',
      '4.2.5': 'Header part 4: the image and code words',
      '4.3.1': 'Quantizing the DC coefficients',
      '4.3.2': 'Coding them',
      '4.3.3': 'Extra DC planes',
      '4.4': "Blocks' AC depths",
      '4.5.2': 'The order of planes and stages',
      '4.5.3.1': 'The words of stages 1 to 3',
      '4.5.3.2': 'Words to symbols',
      '4.5.3.3': 'Symbols to codewords',
      '4.5.4': 'Stage 4',
    },
  },
  '124.0': {
    issue: 'R-1',
    clauses: {
      '3.2': 'Input vectors',
      '3.3.1': 'The initial mask',
      '3.3.2': 'Robustness and the three flags',
      '4.2': 'Build, mask and change vectors',
      '5.2.2': 'Counter codes',
      '5.2.3': 'Run-length codes',
      '5.2.4': 'Bit extraction',
      '5.3.1': "An output vector's structure",
      '5.3.2': 'The effective robustness, V_t',
      '5.3.3': 'h_t, q_t and u_t',
    },
  },
};

export interface Claim {
  standard: string;
  clause: string;
  file: string;
  title: string;
}

export function readClaims(): Claim[] {
  const folders = ['golden-model', 'sim', 'formal'].map((name) => packagePath(name, '**', '*.test.ts'));
  const sources = new Project({ skipLoadingLibFiles: true }).addSourceFilesAtPaths(folders);
  const statements = sources.flatMap((source) => source.getDescendants().filter(Node.isExpressionStatement));
  return statements.flatMap((statement) => {
    const comments = statement.getLeadingCommentRanges().map((comment) => comment.getText());
    const [, standard, list] = /^\/\/ (12\d\.\d): (.*)$/m.exec(comments.join('\n')) ?? [];
    if (!standard) return [];
    const file = path.relative(packagePath(), statement.getSourceFile().getFilePath());
    const call = statement.getExpression();
    const name = Node.isCallExpression(call) ? call.getArguments()[0] : undefined;
    if (!Node.isStringLiteral(name)) throw new Error(`${file}: the claim of ${list} is not above a test`);
    const title = name.getLiteralValue().replace(/%[\w#]|\$[\w.]+/g, '...');
    const known = Object.keys(STANDARDS[standard].clauses);
    return list.split(', ').flatMap((entry) => {
      const [first, last = first] = entry.split(' to ').map((clause) => known.indexOf(clause));
      if (first < 0 || last < 0) throw new Error(`${file}: ${standard} has no clause ${entry}`);
      return known.slice(first, last + 1).map((clause) => ({ standard, clause, file, title }));
    });
  });
}

let reference: SourceFile[] | undefined;

/** The reference's functions for a clause, as links to their files. */
export function referenceFor(standard: string, clause: string): string[] {
  const stem = packagePath('golden-model', 'reference', `ccsds${parseInt(standard)}`);
  reference ??= new Project({ skipLoadingLibFiles: true }).addSourceFilesAtPaths(
    packagePath('golden-model', 'reference', '**', '*.ts'),
  );
  const isOfClause = (comment: JSDoc): boolean => {
    const [heading = ''] = /^\d[^:]*:/.exec(comment.getDescription().trim()) ?? [];
    return heading.split(/[ :]/).some((cited) => `${cited}.`.startsWith(`${clause}.`));
  };
  return reference
    .filter((source) => source.getFilePath().startsWith(stem))
    .flatMap((source) => {
      const file = path.relative(packagePath(), source.getFilePath());
      const functions = source.getFunctions().filter((each) => each.getJsDocs().some(isOfClause));
      const names = functions.map((each) => `\`${each.getName()}\``).join(', ');
      return names ? [`[${path.basename(file)}](../../${file}): ${names}`] : [];
    });
}

export const isOfModel = ({ file }: Claim): boolean => file.startsWith('golden-model');

function section(standard: string, claims: Claim[]): string[] {
  const { issue, clauses } = STANDARDS[standard];
  const describe = ({ file, title }: Claim): string => `[${file}](../../${file}): ${title}`;
  const tests = [...new Set(claims.map(describe))].sort();
  const numbers = (some: Claim[]): string =>
    some
      .map((claim) => tests.indexOf(describe(claim)) + 1)
      .sort((a, b) => a - b)
      .join(', ');
  const rows = Object.entries(clauses).map(([clause, subject]) => {
    const own = claims.filter((claim) => claim.clause === clause);
    const ofVerilog = numbers(own.filter((claim) => !isOfModel(claim))) || 'decoding only';
    const functions = referenceFor(standard, clause).join('; ') || 'decoding only';
    return `| ${clause} | ${subject} | ${functions} | ${numbers(own.filter(isOfModel))} | ${ofVerilog} |`;
  });
  return [
    `## CCSDS ${standard}-${issue}`,
    [
      '| clause | subject | in the reference | tests of the model | tests of the Verilog |',
      '| --- | --- | --- | --- | --- |',
      ...rows,
    ].join('\n'),
    tests.map((test, i) => `${i + 1}. ${test}`).join('\n'),
  ];
}

/** The text of docs/evidence/clauses.md. */
export function clausesPage(claims: Claim[]): string {
  return `${[
    '# Clauses and their tests',
    '<!-- Written by `make docs` from comments in the reference and in the tests. -->',
    'The [reference](testing.md#the-reference) has a function for each clause. The numbers are those of the tests under each table. Tests in files named `vectors` need the [outside vectors](testing.md#outside-vectors).',
    ...Object.keys(STANDARDS).flatMap((standard) =>
      section(
        standard,
        claims.filter((claim) => claim.standard === standard),
      ),
    ),
  ].join('\n\n')}\n`;
}
