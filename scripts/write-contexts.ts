// `make generated`: writes the types of the templates' contexts.
import fs from 'node:fs';
import { packagePath } from '../generators/package-root.js';
import { CONTEXTS_FILE, formattedContexts } from './template-types.js';

fs.writeFileSync(packagePath(CONTEXTS_FILE), await formattedContexts());
