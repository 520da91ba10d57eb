// The service of support/attachments.ts, for soapcpp2.

//gsoap ns service name: service
//gsoap ns service style: document
//gsoap ns service encoding: literal
//gsoap ns service namespace: urn:files
//gsoap ns schema namespace: urn:files
//gsoap ns schema elementForm: qualified
//gsoap xop schema import: http://www.w3.org/2004/08/xop/include

// gSOAP sends this as a part where `type` is set, and otherwise inline.
struct xsd__base64Binary { unsigned char *__ptr; int __size; char *id; char *type; char *options; };

// An SwA reference, which the programs resolve themselves. They set SOAP_XML_TREE, or SOAP 1.1 would take it for a multi-reference.
struct ns__Ref { @char *href; };

int ns__echo(struct xsd__base64Binary file, struct ns__echoResponse { struct xsd__base64Binary file; } *answer);
int ns__echoSwa(struct ns__Ref file, struct ns__echoSwaResponse { struct ns__Ref file; } *answer);
