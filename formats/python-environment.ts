// A Python virtual environment in the cache, for the optional tools that only PyPI has.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { InputError, ToolError } from '../golden-model/errors.js';
import { cacheEntry } from './cache.js';

export interface PythonEnvironment {
  /** The folder of its programs, to put on a PATH. */
  bin: string;
  /** The path of one of them, such as `python`. */
  program(name: string): string;
}

const PINNED = /^[A-Za-z0-9][\w.-]*(\[[\w.,-]+\])?==\d[\w.+!]*$/;
const LOG_LINES = 8;
const CHOOSE_PYTHON = 'Set CCSDS_RTL_PYTHON to use another Python';

/** The end of what the program printed if it failed, or else null. */
function failure(program: string, args: string[]): string | null {
  const { status, error, stdout, stderr } = spawnSync(program, args, {
    encoding: 'utf8',
    input: '',
    maxBuffer: Infinity,
  });
  if (status === 0) return null;
  return error?.message ?? `${stdout}${stderr}`.trim().split('\n').slice(-LOG_LINES).join('\n');
}

function install(python: string, folder: string, packages: readonly string[]): void {
  const noEnvironment = failure(python, ['-m', 'venv', folder]);
  if (noEnvironment !== null) {
    throw new ToolError(
      `${python} could not make a virtual environment:\n${noEnvironment}\n` +
        `On Debian or Ubuntu: sudo apt-get install python3-venv. ${CHOOSE_PYTHON}`,
    );
  }
  const pip = ['-m', 'pip', 'install', '--quiet', '--no-input', '--disable-pip-version-check'];
  const noPackages = failure(path.join(folder, 'bin', 'python'), [...pip, ...packages]);
  if (noPackages !== null) throw new ToolError(`pip could not install ${packages.join(' ')}:\n${noPackages}`);
}

/**
 * The environment that has `packages`, each as `name==version`. The first call for a list installs it
 * with pip, which needs the network, and calls `onInstall` beforehand.
 */
export function pythonEnvironment(packages: readonly string[], onInstall?: () => void): PythonEnvironment {
  const loose = packages.find((name) => !PINNED.test(name));
  if (loose !== undefined) throw new InputError(`a Python package is ${loose}; allowed: name==version`);
  const python = process.env.CCSDS_RTL_PYTHON || 'python3';
  const { status, stdout } = spawnSync(python, ['--version'], { encoding: 'utf8', input: '' });
  if (status !== 0 || !stdout.startsWith('Python 3')) {
    throw new ToolError(
      `${python} did not run as Python 3, which ${packages.join(' ')} needs. ` +
        `On Debian or Ubuntu: sudo apt-get install python3-venv. ${CHOOSE_PYTHON}`,
    );
  }
  const entry = cacheEntry('python', [stdout.trim(), [...packages].sort()]);
  const bin = path.join(entry, 'bin');
  // An environment links to its interpreter, which may have been removed since.
  if (!fs.existsSync(path.join(bin, 'python'))) {
    onInstall?.();
    fs.rmSync(entry, { force: true });
    // Its scripts hold their own path, so it cannot be moved. The entry is a link, made once it is complete.
    const folder = fs.mkdtempSync(`${entry}-`);
    try {
      install(python, folder, packages);
      fs.symlinkSync(path.basename(folder), entry);
    } catch (error) {
      fs.rmSync(folder, { recursive: true, force: true });
      const lostRace = (error as NodeJS.ErrnoException).code === 'EEXIST';
      if (!lostRace) throw error;
    }
  }
  return { bin, program: (name) => path.join(bin, name) };
}
