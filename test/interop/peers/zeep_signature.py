"""Signs and verifies with zeep. The peer's certificate is the only one trusted.

call URL KEY CERT PEER_CERT HASH STYLE   sends standard input to echo, signed, and prints the text of the verified response
verify PEER_CERT                         verifies the envelope on standard input
"""
import os
import sys

import xmlsec
import zeep
from lxml import etree
from zeep.wsse import signature, utils


def call(url, key, cert, peer, hash_name, style):
    class Security(signature.BinarySignature if style == 'binary' else signature.Signature):
        def apply(self, envelope, headers):
            # zeep signs a Timestamp that it finds, but makes none.
            utils.get_security_header(envelope).append(utils.WSU.Timestamp(utils.WSU.Created(utils.get_timestamp())))
            return super().apply(envelope, headers)

        def verify(self, envelope):
            # A refusal is not signed.
            if envelope.find('{*}Body/{*}Fault') is None:
                signature.verify_envelope(envelope, peer)
            return envelope

    method = getattr(xmlsec.Transform, 'RSA_' + hash_name.upper())
    digest = getattr(xmlsec.Transform, hash_name.upper())
    wsdl = os.path.join(os.path.dirname(__file__), 'interop.wsdl')
    client = zeep.Client(wsdl, wsse=Security(key, cert, signature_method=method, digest_method=digest))
    client.transport.session.trust_env = False
    binding = next(name for name, each in client.wsdl.bindings.items() if isinstance(each, zeep.wsdl.bindings.Soap11Binding))
    answer = client.create_service(binding, url).echo(sys.stdin.buffer.read().decode())
    sys.stdout.buffer.write(answer.encode())


def verify(peer):
    signature.verify_envelope(etree.fromstring(sys.stdin.buffer.read()), peer)
    print('verified')


{'call': call, 'verify': verify}[sys.argv[1]](*sys.argv[2:])
