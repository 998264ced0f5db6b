import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { MemoryScratch, type Scratch } from '../golden-model/scratch.js';
import { readAt } from './file-source.js';
import { withFileErrors } from './files.js';

const MOST_IN_MEMORY = 2 ** 22;

/** The file has no name, so the system takes it back however the process ends. */
function openNameless(): number {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ccsds-rtl-spool-'));
  try {
    return fs.openSync(path.join(folder, 'spool'), 'w+');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}

/** Bytes that wait in the temporary folder, once there are too many for memory. */
export class Spool implements Scratch {
  length = 0;
  private readonly held = new MemoryScratch();
  private descriptor?: number;

  constructor(private readonly mostInMemory: number = MOST_IN_MEMORY) {}

  append(bytes: Uint8Array): void {
    if (this.length + bytes.length <= this.mostInMemory) this.held.append(bytes);
    else withFileErrors(`write a temporary file in ${os.tmpdir()} (TMPDIR)`, () => this.write(bytes));
    this.length += bytes.length;
  }

  read(offset: number, wanted: number): Uint8Array {
    const { descriptor } = this;
    if (descriptor === undefined) return this.held.read(offset, wanted);
    const count = Math.max(0, Math.min(wanted, this.length - offset));
    return withFileErrors('read a temporary file', () => readAt(descriptor, offset, count));
  }

  close(): void {
    if (this.descriptor !== undefined) fs.closeSync(this.descriptor);
    this.descriptor = undefined;
    this.held.close();
  }

  private write(bytes: Uint8Array): void {
    if (this.descriptor === undefined) {
      this.descriptor = openNameless();
      fs.writeFileSync(this.descriptor, this.held.read(0, this.length));
      this.held.close();
    }
    fs.writeFileSync(this.descriptor, bytes);
  }
}
