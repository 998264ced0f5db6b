import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { onTestFinished } from 'vitest';
import { produce, writeContent } from '../formats/content.js';

/** A folder that holds `files` and lasts as long as the test. */
export function scratch(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ccsds-test-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, content] of files instanceof Map ? files : Object.entries(files)) {
    writeContent(path.join(folder, name), content);
  }
  return folder;
}

/** What a writer would put in its file. */
export function contentBytes(content) {
  const pieces = [];
  produce(content, (piece) => pieces.push(piece));
  return Buffer.concat(pieces);
}
