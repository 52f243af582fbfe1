"""Certificate authorities for tests, and a timestamp authority of our own on loopback."""

import threading
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, HTTPServer

from asn1crypto import keys, tsp
from asn1crypto import x509 as asn1
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding

from compliance.reports.certificate import timestamps  # noqa: F401  (imports pyHanko quietly)

IN_CLEAR = serialization.PrivateFormat.PKCS8, serialization.NoEncryption()


def new_key():
    return ec.generate_private_key(ec.SECP256R1())


def certify(name, key, by_name, by_key, days=30, stamps=False):
    subject, issuer = (x509.Name.from_rfc4514_string(f"CN={each}") for each in (name, by_name))
    is_authority, now = name == by_name, datetime.now(UTC)
    usage = x509.KeyUsage(not is_authority, *[False] * 4, is_authority, *[False] * 3)
    builder = (
        x509.CertificateBuilder(issuer, subject, key.public_key(), x509.random_serial_number())
        .not_valid_before(now - timedelta(days=9))
        .not_valid_after(now + timedelta(days=days))
        .add_extension(x509.BasicConstraints(is_authority, None), critical=True)
        .add_extension(usage, critical=True)
    )
    if stamps:
        purpose = x509.ExtendedKeyUsage([x509.ExtendedKeyUsageOID.TIME_STAMPING])
        builder = builder.add_extension(purpose, critical=True)
    return builder.sign(by_key, hashes.SHA256())


class Root:
    def __init__(self, folder, name="Root"):
        self.folder, self.name, self.key = folder, name, new_key()
        self.certificate = certify(name, self.key, name, self.key, 900)
        self.file = folder / f"{name}.pem"
        self.file.write_bytes(self.certificate.public_bytes(Encoding.PEM))

    def key_file(self, name, *terms):
        """A new key, with a certificate for each term in days."""
        key, file = new_key(), self.folder / f"{name}.key"
        own = [certify(name, key, self.name, self.key, days) for days in terms or [365]]
        chain = b"".join(each.public_bytes(Encoding.PEM) for each in [*own, self.certificate])
        file.write_bytes(key.private_bytes(Encoding.PEM, *IN_CLEAR) + chain)
        return file


class TimestampAuthority(HTTPServer):
    """`answer` can be replaced, to have it misbehave."""

    def __init__(self, folder):
        from pyhanko.sign.timestamps import DummyTimeStamper

        super().__init__(("127.0.0.1", 0), _Handler)
        self.root, key = Root(folder, "Time root"), rsa.generate_private_key(65537, 2048)
        own = certify("Clock", key, "Time root", self.root.key, stamps=True)
        own, root = (
            asn1.Certificate.load(each.public_bytes(Encoding.DER))
            for each in (own, self.root.certificate)
        )
        private = keys.PrivateKeyInfo.load(key.private_bytes(Encoding.DER, *IN_CLEAR))
        self.stamper = DummyTimeStamper(own, private, [root])
        self.url = f"http://127.0.0.1:{self.server_port}/"
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def stamp(self, query):
        return self.stamper.request_tsa_response(tsp.TimeStampReq.load(query)).dump()

    answer = stamp

    def server_close(self):
        self.shutdown()
        super().server_close()


class _Handler(BaseHTTPRequestHandler):
    def do_POST(self):
        body = self.server.answer(self.rfile.read(int(self.headers["Content-Length"])))
        self.send_response(200 if body else 500)
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass
