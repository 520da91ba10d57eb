// The service of interop.wsdl, for soapcpp2.

//gsoap ns service name: service
//gsoap ns service style: document
//gsoap ns service encoding: literal
//gsoap ns service namespace: urn:interop
//gsoap ns schema namespace: urn:interop
//gsoap ns schema elementForm: qualified

struct ns__Address { char *city; };
struct ns__User { char *name; struct ns__Address address; };

// gSOAP refuses a header block in the envelope's own namespace unless it is listed here.
struct SOAP_ENV__Header { mustUnderstand char *ns__Session; char *SOAP_ENV__NotUnderstood; };

struct SOAP_ENV__Detail {
  char *ns__problem;
  int __type;
  void *fault;
  _XML __any;
};

int ns__echo(char *text, struct ns__echoResponse { char *text; } *answer);
int ns__locate(struct ns__User user, struct ns__locateResponse { char *text; } *answer);
int ns__token(char *text, struct ns__tokenResponse { char *text; } *answer);
int ns__refuse(char *text, struct ns__refuseResponse { char *text; } *answer);
int ns__fail(char *text, struct ns__failResponse { char *text; } *answer);
int ns__notify(char *text, void);
