import fs from 'node:fs';
import { expect, test } from 'vitest';
import { packagePath } from '../generators/package-root.js';
import { clausesPage, isOfModel, readClaims, referenceFor, STANDARDS } from './clauses.js';

const claims = readClaims();

test('every clause has a test of the model, and all but the inverse transforms have one of the Verilog', () => {
  const without = (ofModel) =>
    Object.entries(STANDARDS).flatMap(([standard, { clauses }]) =>
      Object.keys(clauses).filter(
        (clause) =>
          !claims.some(
            (claim) => claim.standard === standard && claim.clause === clause && isOfModel(claim) === ofModel,
          ),
      ),
    );
  expect([without(true), without(false)]).toEqual([[], ['3.4.1', '3.4.2', '3.6', '3.8']]);
});

test('every clause but the inverse transforms has a function in the reference', () => {
  const without = Object.entries(STANDARDS).flatMap(([standard, { clauses }]) =>
    Object.keys(clauses).filter((clause) => referenceFor(standard, clause).length === 0),
  );
  expect(without).toEqual(['3.4.1', '3.4.2', '3.6', '3.8']);
});

test('docs/evidence/clauses.md is up to date; `make docs` rewrites it', () => {
  expect(fs.readFileSync(packagePath('docs/evidence/clauses.md'), 'utf8')).toBe(clausesPage(claims));
});
