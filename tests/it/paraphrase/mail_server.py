"""A mail server that offers STARTTLS, takes a password with or without it, and notes each letter in a file."""

import email.policy
import ssl
import sys
import threading
from pathlib import Path

from aiosmtpd.controller import Controller
from aiosmtpd.smtp import AuthResult

port, certificate, key, inbox = sys.argv[1:]


def authenticate(server, session, envelope, mechanism, login):
    session.login = f"{login.password.decode()} over {'TLS' if session.ssl else 'plain text'}"
    return AuthResult(success=True)


class Handler:
    async def handle_DATA(self, server, session, envelope):
        letter = email.message_from_bytes(envelope.content, policy=email.policy.strict)
        headers = "".join(f"{name}: {value}\n" for name, value in letter.items())
        Path(inbox).write_text(f"{session.login}\n{headers}{letter.get_content()}\nEND", encoding="utf-8")
        return "250 taken"


tls = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
tls.load_cert_chain(certificate, key)
options = {"tls_context": tls, "authenticator": authenticate, "auth_require_tls": False}
Controller(Handler(), hostname="127.0.0.1", port=int(port), server_hostname="localhost", **options).start()
threading.Event().wait()
