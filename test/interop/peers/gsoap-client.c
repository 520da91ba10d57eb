// Takes the arguments that ../README.md describes. Its SOAP version is fixed when it is compiled, and the only
// header block that it can send is Session.

#include "soapH.h"
#include "service.nsmap"

static char text[1 << 22];

#define CALL(name, input) \
  if (!strcmp(operation, #name)) { \
    struct ns__##name##Response response; \
    if (!soap_call_ns__##name(soap, url, "urn:interop#" #name, input, &response)) answer = response.text; \
  }

int main(int argc, char **argv) {
  if (argc != 7) return 2;
  const char *url = argv[1], *operation = argv[3], *answer = "";
  fread(text, 1, sizeof text - 1, stdin);

  struct soap *soap = soap_new1(SOAP_C_UTFSTRING | SOAP_XML_STRICT);
  struct SOAP_ENV__Header header = { text };
  if (*argv[4]) soap->header = &header;
  if (*argv[5]) {
    soap->userid = argv[5];
    soap->passwd = argv[6];
  }

  struct ns__User user = { "Ann", { text } };
  CALL(echo, text)
  CALL(locate, user)
  CALL(token, text)
  CALL(refuse, text)
  CALL(fail, text)
  if (!strcmp(operation, "notify") && !soap_send_ns__notify(soap, url, "urn:interop#notify", text)) soap_recv_empty_response(soap);

  if (!soap->error) {
    printf("ok%c%s", 0, answer);
  } else if (soap_http_error_check(soap->error)) {
    printf("http%c%d", 0, soap->error);
  } else if (soap->fault) {
    struct SOAP_ENV__Detail *detail = soap->version == 2 ? soap->fault->SOAP_ENV__Detail : soap->fault->detail;
    const char *problem = detail && detail->ns__problem ? detail->ns__problem : "";
    printf("fault%c%s%c%s%c%s", 0, *soap_faultcode(soap), 0, soap_fault_string(soap), 0, problem);
  } else {
    soap_print_fault(soap, stderr);
    return 1;
  }
  return 0;
}
