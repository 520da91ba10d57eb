import type { HttpFilter } from '../nanohttp/client/layers/options';
import type { SoapEnv } from '../soap/soap-env';
/** Shows an envelope, with all text hidden that lies within an element of a telling name. */
export declare function envelope_show(mark: '>' | '<', env: SoapEnv): void;
/** Filters that show each request with `env` as its body, and the head of each response. Without HTTP, `env` is shown at once. */
export declare function exchange_start(endpoint: string, env: SoapEnv): HttpFilter[] | undefined;
