// The server for gsoap-shop.h. Prints its port, then serves one connection at a time until it is ended.

#include <signal.h>
#include "soapH.h"
#include "service.nsmap"

// gSOAP sends the request's header back.
int ns__next(struct soap *soap, struct ns__Order order, struct ns__nextResponse *answer) {
  if (order.__sizeline == 0) return soap_sender_fault(soap, "no lines", NULL);
  answer->order = order;
  answer->order.id++;
  return SOAP_OK;
}

int main(void) {
  struct soap *soap = soap_new1(SOAP_C_UTFSTRING | SOAP_XML_STRICT);
  struct sockaddr_in address;
  socklen_t size = sizeof address;
  if (!soap_valid_socket(soap_bind(soap, "127.0.0.1", 0, 16)) || getsockname(soap->master, (struct sockaddr *)&address, &size)) return 1;

  setbuf(stdout, NULL);
  signal(SIGPIPE, SIG_IGN);
  printf("Listening on port %d\n", ntohs(address.sin_port));
  while (soap_valid_socket(soap_accept(soap))) {
    soap_serve(soap);
    soap_end(soap);
  }
  return 1;
}
