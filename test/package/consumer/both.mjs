// Prints, for each entry point, the exports that `import` lacks or has as another object than `require`.

import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const report = {};
for (const path of Object.keys(require('csoap-ts/package.json').exports).filter((path) => !path.endsWith('.json'))) {
  const name = `csoap-ts${path.slice(1)}`;
  const imported = await import(name);
  report[name] = Object.entries(require(name)).flatMap(([key, value]) => (imported[key] === value ? [] : [key]));
}
console.log(JSON.stringify(report));
