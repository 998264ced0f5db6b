// A core's Verilog from the cache. Loading the TypeScript compiler to lower the kernels again would be a third of a `verify`.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { cacheEntry, cacheFolder, publish } from '../formats/cache.js';
import { hardwareKeys } from '../generators/config/config.js';
import type { CoreConfig } from '../generators/config/registry.js';
import type { GeneratedCore } from '../generators/generate.js';
import { packagePath, VERSION } from '../generators/package-root.js';

let digest: string | undefined;

/** Of all the code and templates that a core's text depends on. */
export function generatorDigest(): string {
  if (digest) return digest;
  const code = ['generators', 'golden-model'].map((name) =>
    fileURLToPath(new URL(`../${name}`, import.meta.url)),
  );
  const hash = createHash('sha256').update(VERSION);
  for (const folder of new Set([...code, packagePath('golden-model'), packagePath('rtl-templates')])) {
    for (const name of fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort())
      if (/(?<!\.d|\.test)\.(js|ts|hbs)$/.test(name))
        hash.update(name).update(fs.readFileSync(path.join(folder, name)));
  }
  return (digest = hash.digest('hex'));
}

export async function cachedCore(config: CoreConfig): Promise<GeneratedCore> {
  const entry = cacheEntry('core', [generatorDigest(), hardwareKeys(config)]);
  if (fs.existsSync(entry)) {
    const saved = JSON.parse(fs.readFileSync(path.join(entry, 'core.json'), 'utf8'));
    return { ...saved, config, files: new Map(saved.files) };
  }
  const core = (await import('../generators/generate.js')).buildCore(config);
  const work = fs.mkdtempSync(path.join(cacheFolder(), 'work-'));
  try {
    fs.writeFileSync(
      path.join(work, 'core.json'),
      JSON.stringify({ ...core, config: undefined, files: [...core.files] }),
    );
    publish(entry, work, ['core.json']);
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
  return core;
}
