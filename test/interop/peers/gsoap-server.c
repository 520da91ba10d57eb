// Usage: gsoap-server [chunked]. Prints its port, then serves one connection at a time until it is ended.

#include <signal.h>
#include "soapH.h"
#include "service.nsmap"

int ns__echo(struct soap *soap, char *text, struct ns__echoResponse *answer) {
  int known = soap->userid && soap->passwd && !strcmp(soap->userid, "ann") && !strcmp(soap->passwd, "open:sesame");
  if (!strcmp(soap->path, "/secure") && !known) return 401;
  answer->text = text;
  return SOAP_OK;
}

int ns__locate(struct soap *soap, struct ns__User user, struct ns__locateResponse *answer) {
  answer->text = soap_malloc(soap, strlen(user.name) + strlen(user.address.city) + sizeof " lives in ");
  sprintf(answer->text, "%s lives in %s", user.name, user.address.city);
  return SOAP_OK;
}

int ns__token(struct soap *soap, char *text, struct ns__tokenResponse *answer) {
  answer->text = soap->header ? soap->header->ns__Session : "";
  // gSOAP would send the request's header back.
  soap->header = NULL;
  return SOAP_OK;
}

int ns__refuse(struct soap *soap, char *text, struct ns__refuseResponse *answer) {
  return soap_sender_fault(soap, text, "<problem xmlns=\"urn:interop\">out of stock</problem>");
}

int ns__fail(struct soap *soap, char *text, struct ns__failResponse *answer) {
  return soap_receiver_fault(soap, text, NULL);
}

int ns__notify(struct soap *soap, char *text) {
  printf("notified: %s\n", text);
  return soap_send_empty_response(soap, 202);
}

int main(int argc, char **argv) {
  struct soap *soap = soap_new1(SOAP_C_UTFSTRING | SOAP_XML_STRICT | SOAP_IO_KEEPALIVE);
  if (argc > 1) soap_set_omode(soap, SOAP_IO_CHUNK);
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
