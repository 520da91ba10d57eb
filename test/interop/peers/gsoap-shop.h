// A service whose WSDL soapcpp2 writes. The test puts in the style and the encoding.

//gsoap ns service name: service
//gsoap ns service style: document
//gsoap ns service encoding: literal
//gsoap ns service namespace: urn:shop
//gsoap ns service location: http://127.0.0.1:1/
//gsoap ns schema namespace: urn:shop

typedef char *xsd__decimal;
struct xsd__base64Binary { unsigned char *__ptr; int __size; };
enum ns__Size { small, large };
struct ns__Line { char *name 1; enum ns__Size size; xsd__decimal price 1; };
struct ns__Order { LONG64 id; int __sizeline; struct ns__Line *line; struct xsd__base64Binary seal; char *note; };

struct SOAP_ENV__Header { char *ns__Session; };

//gsoap ns service method-header-part: next ns__Session
int ns__next(struct ns__Order order, struct ns__nextResponse { struct ns__Order order; } *answer);
