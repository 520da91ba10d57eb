// Goes once from a WSDL file to a client that is ready to call. It calls nothing. Arguments: the library and the file.

import { createRequire } from 'node:module';
import { performance } from 'node:perf_hooks';
import { load_library, must, report } from '../support/program.mjs';

const [name, file] = process.argv.slice(2);

/** Each imports its library, and gives a function that loads the file and counts one port's operations. */
const LIBRARIES = {
  'csoap-ts'() {
    const [{ soap_client_bind }, { soap_wsdl_load }] = [load_library(), load_library('soap/wsdl')];
    return async () => Object.keys(must(soap_client_bind(must(await soap_wsdl_load(file, { offline: true }))))).length;
  },
  'node-soap'() {
    const { createClientAsync } = createRequire(import.meta.url)('soap');
    const request = () => Promise.reject(new Error('The benchmark fetches no imports'));
    return async () => {
      const [service] = Object.values((await createClientAsync(file, { request })).wsdl.definitions.services);
      return Object.keys(Object.values(service.ports)[0].binding.methods).length;
    };
  },
};

const start = performance.now();
const load = LIBRARIES[name]();
const imported = performance.now();
const operations = await load();
report({ operations, import_ms: imported - start, load_ms: performance.now() - imported });
