// A router as a nanohttp service.

import { GENERAL_LIMIT_EXCEEDED } from '../../nanohttp/error-codes';
import { quoted, type HResult } from '../../nanohttp/herror';
import { basic_auth_decode } from '../../nanohttp/protocol/basic-auth';
import type { ContentType } from '../../nanohttp/protocol/content-type';
import type { HttpdConn } from '../../nanohttp/server/reply';
import type { HttpRequest } from '../../nanohttp/server/request';
import { basic_challenge } from '../../nanohttp/server/service';
import type { SoapLimits } from '../limits';
import { SoapCtx } from '../soap-ctx';
import { dispatch, response_text, unreadable_request } from '../soap-dispatch';
import { env_read } from '../soap-env';
import { SOAP_FAULT_SENDER, soap_fault_read } from '../soap-fault';
import type { SoapRouter } from '../soap-router';
import { SOAP_11, SOAP_12, type Dialect } from '../versions';
import { xml_write } from '../xml/writer';
import { action_of, envelope_bytes, envelope_type, is_xml_type } from './http-binding';

/** A router with the settings of the server that it is on. */
export interface Endpoint {
  readonly router: SoapRouter;
  readonly limits: SoapLimits;
  realm(): string;
}

type Served = HResult | void | Promise<HResult | void>;

const FUNC = 'soap_server';

function challenge(endpoint: Endpoint, conn: HttpdConn): void {
  conn.refuse(401, 'a valid user name and password are needed', `WWW-Authenticate: ${basic_challenge(endpoint.realm())}\r\n`);
}

function respond(endpoint: Endpoint, conn: HttpdConn, res: SoapCtx, dialect: Dialect): HResult | void {
  if (res.unauthorized) return challenge(endpoint, conn);
  conn.headers = res.http_headers;
  if (res.empty) return conn.send(FUNC, 202, '');
  const text = response_text(res, dialect);
  const fault = soap_fault_read(res.env);
  const status = fault === null ? 200 : fault.code === SOAP_FAULT_SENDER ? dialect.sender_fault_status : 500;
  const has_type = conn.headers !== null && conn.headers.find('content-type') !== null;
  return conn.send(FUNC, status, text, has_type ? '' : `Content-Type: ${envelope_type(dialect, '')}\r\n`);
}

function process_body(endpoint: Endpoint, conn: HttpdConn, request: HttpRequest, type: ContentType | null, body: HResult<Buffer>): Served {
  // For any other failure the connection has answered already, or is gone.
  if (!body.ok) return conn.refuse(body.code === GENERAL_LIMIT_EXCEEDED ? 413 : 400, body.message);
  const env = env_read(FUNC, body.value, type?.params.get('charset') ?? null, endpoint.limits);
  if (!env.ok) {
    const guess = type?.type === SOAP_12.media_type ? SOAP_12 : SOAP_11;
    return respond(endpoint, conn, unreadable_request(guess, env), guess);
  }
  const { dialect } = env.value;
  const { headers } = request;
  const req = new SoapCtx(env.value);
  req.action = action_of(dialect, headers, type);
  req.http = { headers, status: 0, url: request.target, peer_address: request.peer_address };
  if (endpoint.router.auth !== null) req.credentials = basic_auth_decode(headers.find('authorization'));
  const res = dispatch(endpoint.router, req);
  return res instanceof SoapCtx ? respond(endpoint, conn, res, dialect) : res.then((later) => respond(endpoint, conn, later, dialect));
}

function describe({ router }: Endpoint, conn: HttpdConn, request: HttpRequest): HResult | void {
  const wants_wsdl = (request.method === 'GET' || request.method === 'HEAD') && [...request.query.keys()].some((key) => key.toLowerCase() === 'wsdl');
  if (!wants_wsdl) return conn.refuse(405, `this is a SOAP service: POST an envelope${router.description ? ', or GET ?wsdl' : ''}`, 'Allow: POST\r\n');
  if (router.description === null) return conn.refuse(404, 'this service has no description');
  const text = xml_write(FUNC, router.description);
  return text.ok ? conn.send(FUNC, 200, `<?xml version="1.0" encoding="UTF-8"?>\n${text.value}\n`, 'Content-Type: text/xml; charset=utf-8\r\n') : text;
}

/** Answers one HTTP request at a router's URL. */
export function http_serve(endpoint: Endpoint, conn: HttpdConn, request: HttpRequest): Served {
  if (request.method !== 'POST') return describe(endpoint, conn, request);
  if (endpoint.router.auth !== null && basic_auth_decode(request.headers.find('authorization')) === null) return challenge(endpoint, conn);
  // The types that a web page can post to another site are among those refused.
  const type = request.content_type;
  if (type !== null && !is_xml_type(type.type)) {
    return conn.refuse(415, `the Content-Type must be ${SOAP_11.media_type} or ${SOAP_12.media_type}, not ${quoted(type.type)}`);
  }
  const body = envelope_bytes(FUNC, request, endpoint.limits);
  if (body instanceof Promise) return body.then((later) => process_body(endpoint, conn, request, type, later));
  return process_body(endpoint, conn, request, type, body);
}
