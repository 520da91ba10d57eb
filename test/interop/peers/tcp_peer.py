"""SOAP over TCP with Python's own modules. `client PORT` sends standard input to echo twice in one write; `server` answers in upper case."""
import socket
import sys
import xml.etree.ElementTree as ET
from xml.sax.saxutils import escape


def message(method, text):
    body = f'<m:{method} xmlns:m="urn:t"><text>{escape(text)}</text></m:{method}>'
    return f'<e:Envelope xmlns:e="http://schemas.xmlsoap.org/soap/envelope/"><e:Body>{body}</e:Body></e:Envelope>\0'.encode()


def texts(connection):
    rest = b''
    while chunk := connection.recv(65536):
        *messages, rest = (rest + chunk).split(b'\0')
        yield from (ET.fromstring(each).findtext('.//text') for each in messages)


if sys.argv[1] == 'client':
    with socket.create_connection(('127.0.0.1', int(sys.argv[2]))) as connection:
        connection.sendall(message('echo', sys.stdin.buffer.read().decode()) * 2)
        connection.shutdown(socket.SHUT_WR)
        sys.stdout.buffer.write('|'.join(texts(connection)).encode())
else:
    with socket.create_server(('127.0.0.1', 0)) as server:
        print('Listening on port', server.getsockname()[1], flush=True)
        connection, _ = server.accept()
        for text in texts(connection):
            connection.sendall(message('echoResponse', text.upper()))
