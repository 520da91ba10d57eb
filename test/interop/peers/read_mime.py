# Reads a MIME message from standard input, and prints as JSON what the email package finds in it.

import email
import email.policy
import json
import sys

message = email.message_from_bytes(sys.stdin.buffer.read(), policy=email.policy.HTTP)
json.dump({
    "type": message.get_content_type(),
    "params": dict(message["content-type"].params),
    "defects": [repr(defect) for part in message.walk() for holder in (part, *part.values()) for defect in holder.defects],
    "parts": [
        {"id": part["content-id"], "type": part.get_content_type(), "hex": part.get_payload(decode=True).hex()}
        for part in message.iter_parts()
    ],
}, sys.stdout)
