// Usage: gsoap-files-client URL mtom|swa|inline. Sends standard input, and prints the type and the hexadecimal bytes that come back.

#include "soapH.h"
#include "service.nsmap"

static char input[1 << 22];

static int print_part(const char *type, const void *bytes, size_t size) {
  printf("%s ", type);
  for (size_t at = 0; at < size; at++) printf("%02x", ((const unsigned char *)bytes)[at]);
  return 0;
}

int main(int argc, char **argv) {
  size_t size = fread(input, 1, sizeof input, stdin);
  struct soap *soap = soap_new1(strcmp(argv[2], "swa") ? SOAP_ENC_MTOM : SOAP_XML_TREE);
  if (strcmp(argv[2], "swa")) {
    struct xsd__base64Binary file = { (unsigned char *)input, size, NULL, strcmp(argv[2], "inline") ? "image/png" : NULL, NULL };
    struct ns__echoResponse answer;
    if (!soap_call_ns__echo(soap, argv[1], "urn:files#echo", file, &answer)) return print_part(answer.file.type, answer.file.__ptr, answer.file.__size);
  } else {
    struct ns__Ref file = { "cid:sent" };
    struct ns__echoSwaResponse answer;
    soap_set_mime(soap, NULL, NULL);
    soap_set_mime_attachment(soap, input, size, SOAP_MIME_BINARY, "image/png", "<sent>", NULL, NULL);
    if (!soap_call_ns__echoSwa(soap, argv[1], "urn:files#echo", file, &answer)) {
      for (struct soap_multipart *part = soap->mime.list; part; part = part->next) {
        if (!soap_match_cid(soap, answer.file.href, part->id)) return print_part(part->type, part->ptr, part->size);
      }
    }
  }
  soap_print_fault(soap, stderr);
  return 1;
}
