"""Calls echo with zeep's WsAddressingPlugin, and prints the value and the header blocks of both messages."""
import json
import sys

from zeep import Client
from zeep.plugins import HistoryPlugin
from zeep.wsa import WsAddressingPlugin

history = HistoryPlugin()
client = Client(sys.argv[1], plugins=[WsAddressingPlugin(), history])
client.transport.session.trust_env = False
value = client.service.echo(text='Grüße')


def blocks(message):
    return {block.tag.split('}')[1]: block.text for block in message['envelope'].find('{*}Header')}


print(json.dumps({'value': value, 'sent': blocks(history.last_sent), 'received': blocks(history.last_received)}))
