// The program with all its commands. Only the one that is asked for is loaded.
import type { Command } from 'commander';
import { runProgram } from './program.js';

const COMMANDS: Record<string, () => Promise<Command>> = {
  generate: async () => (await import('./generate.js')).generateCommand,
  verify: async () => (await import('./verify.js')).verifyCommand,
  report: async () => (await import('./report.js')).reportCommand,
  theta: async () => (await import('./theta.js')).thetaCommand,
  encode: async () => (await import('./encode.js')).encodeCommand,
  decode: async () => (await import('./decode.js')).decodeCommand,
  truncate: async () => (await import('./truncate.js')).truncateCommand,
  inspect: async () => (await import('./inspect.js')).inspectCommand,
  sweep: async () => (await import('./sweep.js')).sweepCommand,
  'sweep-job': async () => (await import('./sweep.js')).sweepJobCommand,
  fusesoc: async () => (await import('./fusesoc.js')).fusesocCommand,
};

const name = process.argv[2];
const needed = Object.hasOwn(COMMANDS, name) ? [COMMANDS[name]] : Object.values(COMMANDS);
await runProgram(await Promise.all(needed.map((load) => load())));
