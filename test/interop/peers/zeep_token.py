"""UsernameTokens, with the password on standard input.

call URL VERSION text|digest AGE   calls echo through zeep, with a Timestamp that is AGE seconds old, or with none for ''
check XML                          prints the token's user, its type, whether the Password is right, and the Timestamp's seconds
"""

import base64
import hashlib
import sys
from datetime import datetime, timedelta, timezone
from pathlib import Path

import zeep
from lxml import etree
from zeep import ns
from zeep.wsse.username import UsernameToken
from zeep.wsse.utils import WSU

password = sys.stdin.buffer.read().decode()


def call(url, version, kind, age):
    stamp = None
    if age:
        created = datetime.now(timezone.utc) - timedelta(seconds=int(age))
        stamp = WSU.Timestamp(WSU.Created(created.isoformat()), WSU.Expires((created + timedelta(minutes=5)).isoformat()))
    token = UsernameToken("ann", password, use_digest=kind == "digest", timestamp_token=stamp)
    client = zeep.Client(str(Path(__file__).with_name("interop.wsdl")), wsse=token)
    try:
        print(client.create_service("{urn:interop}Soap" + version.replace(".", ""), url).echo(text="hi"))
    except zeep.exceptions.Fault as fault:
        print(fault.subcodes[0].localname if fault.subcodes else fault.code.split(":")[1])


def check(xml):
    names = {"s": ns.WSSE, "u": ns.WSU}
    security = etree.fromstring(xml.encode()).find("{*}Header/s:Security", names)
    text = lambda path: security.findtext(path, namespaces=names)
    sent = security.find("s:UsernameToken/s:Password", names)
    kind = sent.get("Type").removeprefix(UsernameToken.username_token_profile_ns)
    expected = {"#PasswordText": password}
    if kind == "#PasswordDigest":
        hashed = base64.b64decode(text("s:UsernameToken/s:Nonce"), validate=True) + (text("s:UsernameToken/u:Created") + password).encode()
        expected[kind] = base64.b64encode(hashlib.sha1(hashed).digest()).decode()
    created, expires = (datetime.fromisoformat(text(f"u:Timestamp/u:{name}").replace("Z", "+00:00")) for name in ("Created", "Expires"))
    print(text("s:UsernameToken/s:Username"), kind, sent.text == expected[kind], (expires - created).seconds)


{"call": call, "check": check}[sys.argv[1]](*sys.argv[2:])
