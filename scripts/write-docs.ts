// `make docs`: writes the pages that come from the config keys and the tests.
import { writeFile } from '../formats/files.js';
import { configJsonSchema } from '../generators/config/families.js';
import { referencePage } from '../generators/config/reference.js';
import { clausesPage, readClaims } from './clauses.js';

writeFile('docs/using/configuration.md', referencePage());
writeFile('docs/config.schema.json', `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
writeFile('docs/evidence/clauses.md', clausesPage(readClaims()));
