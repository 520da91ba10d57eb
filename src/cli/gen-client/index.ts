// `csoap gen-client`: a typed module from a WSDL.

import { basename } from 'node:path';
import { arguments_read, output_write, warn } from '../command';
import { description_read, WSDL_FLAGS, WSDL_HELP } from '../wsdl-source';
import { client_module } from './module';

export const HELP = `Usage: csoap gen-client <wsdl> [-o file] [options]

Writes a TypeScript module with the WSDL's types and a contract for each binding, for soap_client_bind and soap_router_register_contract.

  -o, --output FILE         in place of standard output

${WSDL_HELP}`;

/** The WSDL's name without what differs between machines or may be secret: folders, a user, a query. */
function origin_of(source: string): string {
  if (!/^https?:/i.test(source)) return basename(source);
  const { origin, pathname } = new URL(source);
  return origin + pathname;
}

export async function run(args: string[]): Promise<number> {
  const { values: flags, positionals: [source] } = arguments_read(args, { ...WSDL_FLAGS, output: { type: 'string', short: 'o' } }, ['wsdl']);
  const { text, warnings } = client_module(await description_read(source, flags), origin_of(source));
  for (const warning of warnings) warn(warning);
  output_write(text, flags.output);
  return 0;
}
