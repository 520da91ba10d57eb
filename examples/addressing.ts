// Calls a service of its own with WS-Addressing on both sides, and prints the reply. CSOAP_TRACE=1 shows the wire.

import * as soap from 'csoap-ts';
import { ws_addressing } from 'csoap-ts/ws';
import { finish } from './finish';

async function main(): Promise<soap.HResult<unknown>> {
  const addressing = ws_addressing({ required: true });
  if (!addressing.ok) return addressing;
  const req = soap.soap_ctx_new_with_method('urn:examples', 'ping', { version: '1.2', use: 'literal' });
  if (!req.ok) return req;

  const router = soap.soap_router_new();
  soap.soap_router_register_service(router, () => soap.H_OK, 'ping', 'urn:examples');
  soap.soap_router_register_filter(router, addressing.value);
  soap.soap_server_init_args(['-NHTTPhost', '127.0.0.1', '-NHTTPport', '0']);
  soap.soap_server_register_router(router, '/ping');
  const started = await soap.soap_server_start();
  if (!started.ok) return started;

  const url = `http://127.0.0.1:${started.value.port}/ping`;
  const res = await soap.soap_client_invoke(req.value, url, 'urn:examples/ping', { soap_filters: [addressing.value] });
  await soap.soap_server_destroy();
  return res.ok ? soap.soap_xml_doc_print(res.value.env) : res;
}

void main().then(finish);
