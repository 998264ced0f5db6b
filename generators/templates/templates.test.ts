import fs from 'node:fs';
import Handlebars from 'handlebars';
import { afterEach, expect, test, vi } from 'vitest';
import { CONTEXTS_FILE, contextType, formattedContexts } from '../../scripts/template-types.js';
import { DesignBuilder } from '../design-builder.js';
import { packagePath } from '../package-root.js';
import { stream } from '../ports.js';
import { template } from './render.js';

let count = 0;

/** Makes `source` the text of a template that has not been compiled yet, and returns its name. */
function fake(source) {
  const name = `fake/t${count++}`;
  const read = fs.readFileSync;
  vi.spyOn(fs, 'readFileSync').mockImplementation((file, ...rest) =>
    String(file).includes(`${name}.`) ? source : read(file, ...rest),
  );
  return name;
}
afterEach(() => vi.restoreAllMocks());

const moduleText = (body) =>
  `{{#purpose}}A test.{{/purpose}}module {{@module}} {{#ports}}\n  input wire a\n{{/ports}}\n${body}\nendmodule\n`;

test("the contexts' types are those of the templates; `make generated` writes them", async () => {
  expect(fs.readFileSync(packagePath(CONTEXTS_FILE), 'utf8')).toBe(await formattedContexts());
});

test('a name that is only tested, or only used in a branch, is in the type', () => {
  const type = contextType(Handlebars.parse('{{#if a}}{{vec b}}{{#each c}}{{d}}{{../e.f}}{{/each}}{{/if}}'));
  expect(type).toBe('{ a: unknown; b: number; c: Each<{ d: Printed }>; e: { f: Printed } }');
});

test.each([
  '{{typo}}',
  '{{#if typo}}x{{/if}}',
  '{{#unless given.typo}}x{{/unless}}',
  '{{#if given}}{{else if typo}}x{{/if}}{{#each typo}}x{{/each}}',
  '{{#each list}}{{#if ../typo}}x{{/if}}{{/each}}',
  '{{lit 4 typo}}',
  '{{> timescale isTop=typo}}',
])('%s is an error', (source) => {
  expect(() => template(`${fake(source)}.v.hbs`)({ given: {}, list: [1] })).toThrow(
    /fake\/t\d+.*"typo" not defined/,
  );
});

test('resets and protection do not depend on how a template is laid out', () => {
  const design = new DesignBuilder({ name: 'x', reset: 'async-low', ecc: 'secded' });
  for (const name of ['common/ram', 'upsets/secded', 'upsets/ecc'])
    design.addModule(name, { twoClocks: false, piped: false, words: 'ram', wordsParameters: {} });
  const odd =
    'always\n{{clocked}}\n// why\nbegin : named if(\n{{inReset}}) ; end {{#ram "words" WIDTH=3}} .wr_en(a) {{/ram}}';
  const inner = design.addModule(fake(moduleText(odd)), {});
  design.addTop(
    fake(moduleText(`{{#instance "${inner}" "u"}}.a(1){{/instance}}`)),
    [stream('s_axis', {})],
    {},
  );

  const text = design.files.get(`x_${inner}.v`);
  expect(text).toContain('@(posedge clk or negedge rst_n)');
  expect(text).toMatch(/x_ecc #\(\.WIDTH\(3\)\) words \(\s+\.clk\(clk\), \.rst_n\(rst_n\), \.ecc_inject/);
  expect(design.modules.x.ports.map(({ name }) => name)).toContain('status_ecc_uncorrectable');
});

test.each([
  ['always @(posedge clk) if ({{inReset}}) ;', /needs its own/],
  ['always {{clocked}} ;', /needs its own/],
  ['{{#lagging "1"}}a, b: 2{{/lagging}} {{late "c"}}', /c is in no \{\{#lagging/],
  ['{{#instance "fifo" "u"}}{{/instance}}', /x_fifo is instantiated before it is added/],
])('a module with %s is refused', (body, message) => {
  const design = new DesignBuilder({ name: 'x', reset: 'sync-high', ecc: 'none' });
  expect(() => design.addModule(fake(moduleText(body)), {})).toThrow(message);
});
