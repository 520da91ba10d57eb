/** A node refers to an attachment that the message does not have. */
export declare const SOAP_ERROR_NO_FILE_ATTACHED = 4001;
/** The document or the answer is not a SOAP envelope, such as a proxy's HTML page. */
export declare const SOAP_ERROR_NOT_SOAP = 4002;
/** The Envelope is in neither SOAP 1.1's nor SOAP 1.2's namespace. */
export declare const SOAP_ERROR_VERSION_MISMATCH = 4003;
/** The Envelope has no Body, or its parts are doubled or out of order. */
export declare const SOAP_ERROR_INVALID_ENVELOPE = 4004;
/** A SOAP fault. The error's `fault` holds it. */
export declare const SOAP_ERROR_FAULT = 4005;
/** No router is registered at that path. */
export declare const SOAP_ERROR_NO_ROUTER = 4006;
