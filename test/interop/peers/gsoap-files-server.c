// Usage: gsoap-files-server mtom|swa [chunked]. Prints its port, then serves until it is ended.

#include <signal.h>
#include "soapH.h"
#include "service.nsmap"

int ns__echo(struct soap *soap, struct xsd__base64Binary file, struct ns__echoResponse *answer) {
  answer->file = file;
  answer->file.id = NULL;
  return SOAP_OK;
}

int ns__echoSwa(struct soap *soap, struct ns__Ref file, struct ns__echoSwaResponse *answer) {
  struct soap_multipart *part = soap->mime.list;
  while (part && soap_match_cid(soap, file.href, part->id)) part = part->next;
  if (!part) return soap_sender_fault(soap, "no such part", NULL);
  answer->file.href = "cid:back";
  soap_set_mime(soap, NULL, NULL);
  return soap_set_mime_attachment(soap, part->ptr, part->size, SOAP_MIME_BINARY, part->type, "<back>", NULL, NULL);
}

int main(int argc, char **argv) {
  struct soap *soap = soap_new1((strcmp(argv[1], "mtom") ? SOAP_XML_TREE : SOAP_ENC_MTOM) | (argc > 2 ? SOAP_IO_CHUNK : 0));
  struct sockaddr_in address;
  socklen_t size = sizeof address;
  if (!soap_valid_socket(soap_bind(soap, "127.0.0.1", 0, 16)) || getsockname(soap->master, (struct sockaddr *)&address, &size)) return 1;

  setbuf(stdout, NULL);
  signal(SIGPIPE, SIG_IGN);
  printf("Listening on port %d\n", ntohs(address.sin_port));
  while (soap_valid_socket(soap_accept(soap))) {
    if (soap_serve(soap)) soap_print_fault(soap, stderr);
    soap_end(soap);
  }
  return 1;
}
