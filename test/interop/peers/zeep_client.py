"""Takes the arguments that ../README.md describes."""

import sys
from pathlib import Path

import zeep
from lxml import etree

url, version, operation, header, user, password = sys.argv[1:]
text = sys.stdin.buffer.read().decode()
binding, envelope = {
    "1.1": ("Soap11", "http://schemas.xmlsoap.org/soap/envelope/"),
    "1.2": ("Soap12", "http://www.w3.org/2003/05/soap-envelope"),
}[version]

client = zeep.Client(str(Path(__file__).with_name("interop.wsdl")))
if user:
    client.transport.session.auth = (user, password)
statuses = []
client.transport.session.hooks["response"].append(lambda response, **_: statuses.append(response.status_code))

arguments = {"user": {"name": "Ann", "address": {"city": text}}} if operation == "locate" else {"text": text}
if header:
    block = etree.Element(f"{{urn:interop}}{header}", {f"{{{envelope}}}mustUnderstand": "1"})
    block.text = text
    arguments["_soapheaders"] = [block]

try:
    outcome = ["ok", client.create_service(f"{{urn:interop}}{binding}", url)[operation](**arguments) or ""]
except (zeep.exceptions.Fault, zeep.exceptions.TransportError) as error:
    if getattr(error, "code", None):
        problem = "" if error.detail is None else error.detail.findtext("{urn:interop}problem", "")
        outcome = ["fault", error.code, error.message, problem]
    else:
        outcome = ["http", str(statuses[-1])]
sys.stdout.buffer.write("\0".join(outcome).encode())
