// Runs a bundle that scripts/bundle.ts has made, from V8's saved bytecode if that fits this Node.
import fs = require('node:fs');
import path = require('node:path');
import vm = require('node:vm');

/** The module that each bundled command starts from. */
const PROGRAMS = new Map([
  ['encode', 'model-program'],
  ['decode', 'model-program'],
  ['verify', 'verify-program'],
]);

/** A bundle requires these as it starts, but most runs never use them. */
const LAZY = ['node:child_process', 'node:v8', 'node:zlib', 'handlebars', 'ts-morph'];

function filesOf(name: string): { source: string; bytecode: string } {
  return {
    source: path.join(__dirname, `${name}.bundle.cjs`),
    bytecode: path.join(__dirname, `${name}.bytecode`),
  };
}

function compile(name: string): vm.Script {
  const { source, bytecode } = filesOf(name);
  return new vm.Script(`(function (exports, require, __filename) {${fs.readFileSync(source, 'latin1')}\n})`, {
    filename: source,
    cachedData: fs.existsSync(bytecode) ? fs.readFileSync(bytecode) : undefined,
  });
}

function lazyRequire(name: string): unknown {
  return LAZY.includes(name) ? new Proxy({}, { get: (_, key) => require(name)[key] }) : require(name);
}

function run(name: string, script: vm.Script): void {
  script.runInThisContext()({}, lazyRequire, filesOf(name).source);
}

export = { PROGRAMS, filesOf, compile, run };
