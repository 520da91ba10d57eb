/* Calls the calculator example at the URL given, through what wsdl2h made of its WSDL. */
#include "soapH.h"
#include "service.nsmap"

#define CHECK(call) if (call) { soap_print_fault(soap, stderr); return 1; }

int main(int argc, char **argv) {
  struct soap *soap = soap_new1(SOAP_C_UTFSTRING);
  const char *url = argv[argc - 1];

  struct _ns1__add add = { 2, 3 };
  struct _ns1__addResponse added;
  LONG64 values[] = { 9007199254740992LL, 1 };
  struct _ns1__sum sum = { 2, values };
  struct _ns1__sumResponse summed;
  CHECK(soap_call___ns1__add(soap, url, NULL, &add, &added));
  CHECK(soap_call___ns1__sum(soap, url, NULL, &sum, &summed));
  printf("%d %lld\n", added.result, (long long)summed.result);

  time_t at = 1896091200;
  struct _ns1__note note = { " Zürich ", &at };
  struct _ns1__last last;
  struct _ns1__lastResponse latest;
  CHECK(soap_send___ns1__note(soap, url, NULL, &note) || soap_recv_empty_response(soap));
  CHECK(soap_call___ns1__last(soap, url, NULL, &last, &latest));
  printf("[%s] %lld\n", latest.result->text, (long long)latest.result->at);

  struct _ns1__divide divide = { 1, 0 };
  struct _ns1__divideResponse divided;
  if (soap_call___ns1__divide(soap, url, NULL, &divide, &divided)) printf("%s\n", soap_fault_string(soap));
  return 0;
}
