// A shell script stands in for Python, so that these tests need neither Python nor the network.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { InputError, ToolError } from '../golden-model/errors.js';
import { pythonEnvironment } from './python-environment.js';

const PYTHON = `#!/bin/sh
case "$*" in
  --version) echo Python 3.11.0 ;;
  "-m venv "*) [ -z "$NO_VENV" ] || { echo ensurepip is not available; exit 1; }
    mkdir "$3/bin" && cp "$0" "$3/bin/python" ;;
  *missing==*) echo No matching distribution >&2; exit 1 ;;
  *) echo "$*" > "$(dirname "$0")/installed" ;;
esac
`;

describe('pythonEnvironment', () => {
  let folder: string;
  const cached = (): string[] => fs.readdirSync(path.join(folder, 'cache'));

  beforeEach(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'python-environment-'));
    fs.writeFileSync(path.join(folder, 'python'), PYTHON, { mode: 0o755 });
    vi.stubEnv('CCSDS_RTL_CACHE', path.join(folder, 'cache'));
    vi.stubEnv('CCSDS_RTL_PYTHON', path.join(folder, 'python'));
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    fs.rmSync(folder, { recursive: true });
  });

  it('installs a list once, in whatever order it comes, and another list elsewhere', () => {
    const onInstall = vi.fn();
    const first = pythonEnvironment(['a==1.0', 'b==2.post3'], onInstall);
    expect(fs.readFileSync(first.program('installed'), 'utf8')).toMatch(/pip install .* a==1.0 b==2.post3/);
    expect(pythonEnvironment(['b==2.post3', 'a==1.0'], onInstall).bin).toBe(first.bin);
    expect(onInstall).toHaveBeenCalledTimes(1);
    expect(pythonEnvironment(['a==1.1']).bin).not.toBe(first.bin);
  });

  it('installs again if the interpreter has gone', () => {
    fs.rmSync(pythonEnvironment(['a==1']).program('python'));
    expect(fs.existsSync(pythonEnvironment(['a==1']).program('python'))).toBe(true);
  });

  it("gives pip's reason, and leaves nothing behind", () => {
    expect(() => pythonEnvironment(['missing==1'])).toThrow(/install missing==1:\nNo matching distribution/);
    expect(cached()).toEqual([]);
  });

  it('says how to get Python, and its venv module', () => {
    vi.stubEnv('NO_VENV', '1');
    expect(() => pythonEnvironment(['a==1'])).toThrow(/ensurepip is not available\n.*python3-venv/);
    vi.stubEnv('CCSDS_RTL_PYTHON', path.join(folder, 'absent'));
    expect(() => pythonEnvironment(['a==1'])).toThrow(ToolError);
    expect(() => pythonEnvironment(['a==1'])).toThrow(/absent did not run as Python 3, which a==1 needs/);
  });

  it.each(['a', 'a>=1', '--upgrade', 'a==1 b'])('refuses %s, which is no pinned package', (name) => {
    expect(() => pythonEnvironment([name])).toThrow(InputError);
  });
});
