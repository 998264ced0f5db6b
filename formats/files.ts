// File access with errors that name the file, and writes that are whole or absent.
import fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../golden-model/errors.js';
import { type Content, writeContent } from './content.js';

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  ENOTDIR: 'part of the path is not a folder',
  EEXIST: 'part of the path is not a folder',
  EACCES: 'permission denied',
  ENOSPC: 'the disk is full',
};

/** Runs `action`, and turns a failure of the file system into "cannot <what>: <reason>". */
export function withFileErrors<T>(what: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (!code) throw error;
    throw new InputError(`cannot ${what}: ${REASONS[code] ?? message}`, { cause: error });
  }
}

export function readFile(file: string): Buffer {
  return withFileErrors(`read ${file}`, () => fs.readFileSync(file));
}

/** Runs `action`, which may be async, and puts a file's name before what it refuses. */
export function aboutFile<T>(file: string, action: () => T): T {
  const rename = (error: unknown): never => {
    throw error instanceof InputError ? new InputError(`${file}: ${error.message}`, { cause: error }) : error;
  };
  try {
    const result = action();
    return result instanceof Promise ? (result.catch(rename) as T) : result;
  } catch (error) {
    return rename(error);
  }
}

export function parseFile<T>(file: string, parse: (bytes: Buffer) => T): T {
  const bytes = readFile(file);
  return aboutFile(file, () => parse(bytes));
}

/** The file that a write replaces, and the name under which it is made. A device or a pipe must be written to, and has neither. */
export function stagingOf(file: string): { target: string; temporary: string } | undefined {
  return withFileErrors(`write ${file}`, () => {
    const existing = fs.statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) return undefined;
    const target = existing ? fs.realpathSync(file) : file;
    return {
      target,
      temporary: path.join(path.dirname(target), `.${path.basename(target)}.${process.pid}.tmp`),
    };
  });
}

/** Writes all the files under temporary names, and gives them their own only when all are written. */
export function writeFiles(files: ReadonlyMap<string, Content>): void {
  const staged = new Map<string, string>();
  try {
    for (const [file, content] of files) {
      const staging = stagingOf(file);
      withFileErrors(`write ${file}`, () => {
        if (!staging) return writeContent(file, content);
        const { target, temporary } = staging;
        fs.mkdirSync(path.dirname(target), { recursive: true });
        staged.set(temporary, target);
        writeContent(temporary, content);
      });
    }
    for (const [temporary, target] of staged)
      withFileErrors(`write ${target}`, () => fs.renameSync(temporary, target));
  } finally {
    for (const temporary of staged.keys()) fs.rmSync(temporary, { force: true });
  }
}

export function writeFile(file: string, content: Content): void {
  writeFiles(new Map([[file, content]]));
}

/** Throws if writing `output` would destroy one of `inputs`, under whatever name, or it is a folder. */
export function checkOutput(output: string, inputs: readonly (string | undefined)[]): void {
  const stat = (file: string): fs.BigIntStats | undefined =>
    withFileErrors(`use ${file}`, () => fs.statSync(file, { bigint: true, throwIfNoEntry: false }));
  const target = stat(output);
  if (target?.isDirectory()) throw new InputError(`cannot write ${output}: it is a folder`);
  for (const input of inputs) {
    if (input === undefined) continue;
    const source = stat(input);
    const sameFile = target && source && target.dev === source.dev && target.ino === source.ino;
    if (sameFile || path.resolve(input) === path.resolve(output)) {
      throw new InputError(`writing ${output} would overwrite ${input}; choose another name`);
    }
  }
}

/** Throws if something other than a folder has this name. */
export function checkFolder(folder: string): void {
  const found = withFileErrors(`use ${folder}`, () => fs.statSync(folder, { throwIfNoEntry: false }));
  if (found && !found.isDirectory()) throw new InputError(`cannot write in ${folder}: it is not a folder`);
}
