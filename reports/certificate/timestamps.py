"""RFC 3161 timestamps: an authority's word for when a signature was made."""

import base64
import secrets
import urllib.request
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from typing import Any
from urllib.parse import unquote, urlsplit

from asn1crypto import cms, tsp, x509

from compliance.errors import KeelcheckError
from compliance.reports.certificate.issuer import AuthorityTime

with warnings.catch_warnings():
    warnings.filterwarnings("ignore", "DSA is deprecated")  # pyHanko imports it; we never use it
    from pyhanko.sign.general import extract_certificate_info
    from pyhanko.sign.timestamps import TimeStamper
    from pyhanko.sign.timestamps.common_utils import handle_tsp_response

LARGEST_TOKEN = 32_000  # bytes
_PATIENCE = 10  # seconds


class AuthorityError(KeelcheckError):
    """The authority gave no timestamp, or one that cannot be used."""


class Authority(TimeStamper):
    """pyHanko's own clients need a further library, and read an answer of any length."""

    def __init__(self, url: str, chain: Iterable[bytes] = ()) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self._url, self._chain = urlsplit(url), list(chain)

    def stamp(self, digest: bytes, algorithm: str) -> cms.ContentInfo:
        nonce, query = self.request_cms(digest, algorithm)  # type: ignore[no-untyped-call]
        url, headers = self._url, {"Content-Type": "application/timestamp-query"}
        login, _, host = url.netloc.rpartition("@")
        if login:
            headers["Authorization"] = f"Basic {base64.b64encode(unquote(login).encode()).decode()}"
        request = urllib.request.Request(url._replace(netloc=host).geturl(), query.dump(), headers)
        with _any_fault_is_the_authority_s():
            with urllib.request.urlopen(request, timeout=_PATIENCE) as response:
                answer = tsp.TimeStampResp.load(response.read(LARGEST_TOKEN))
            return handle_tsp_response(answer, nonce)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        token = self.stamp(message_digest, md_algorithm)
        with _any_fault_is_the_authority_s():
            return plain_token(token, self._chain)


@contextmanager
def _any_fault_is_the_authority_s() -> Iterator[None]:
    try:
        yield
    except Exception as error:  # the network and the parsers raise many kinds
        if close := getattr(error, "close", None):  # urllib's error holds the connection
            close()
        cause = str(getattr(error, "reason", error)).partition("\n")[0][:200]
        raise AuthorityError(f"the timestamp authority gave no timestamp ({cause})") from None


def ask_the_time(url: str) -> AuthorityTime:
    token = Authority(url).stamp(secrets.token_bytes(32), "sha256")
    with _any_fault_is_the_authority_s():
        return AuthorityTime(url, time_in(token), tuple(chain_in(token)), len(token.dump()))


def time_in(token: cms.ContentInfo) -> datetime:
    moment: datetime = token["content"]["encap_content_info"]["content"].parsed["gen_time"].native
    return moment


def authority_of(token: cms.ContentInfo) -> x509.Certificate:
    return extract_certificate_info(token["content"]).signer_cert


def chain_in(token: cms.ContentInfo) -> list[bytes]:
    """The certificates beside the authority's own."""
    return sorted(each.dump() for each in extract_certificate_info(token["content"]).other_certs)


def plain_token(token: cms.ContentInfo, chain: Iterable[bytes]) -> cms.ContentInfo:
    """The token with all that the authority did not sign written in one way.

    Neither signature covers those bytes, so only thus can a change to one of them be noticed.
    """
    own, data = authority_of(token), token["content"]
    given = data["signer_infos"][0]
    name = given["digest_algorithm"]["algorithm"].native
    digest: Any = {"algorithm": name}
    mechanism: Any = given["signature_algorithm"]
    plain = {"rsassa_pkcs1v15": "rsassa_pkcs1v15", "ecdsa": f"{name}_ecdsa"}
    if mechanism.signature_algo in plain:
        mechanism = {"algorithm": plain[mechanism.signature_algo]}
    for attribute in given["signed_attrs"]:
        if attribute["type"].native == "cms_algorithm_protection":  # then they are signed
            signed = attribute["values"][0]
            digest, mechanism = signed["digest_algorithm"], signed["signature_algorithm"].untag()
    identity = {"issuer": own.issuer, "serial_number": own.serial_number}
    signer_info = {
        "version": "v1",
        "sid": cms.SignerIdentifier({"issuer_and_serial_number": identity}),
        "digest_algorithm": digest,
        "signed_attrs": given["signed_attrs"],
        "signature_algorithm": mechanism,
        "signature": given["signature"].native,
    }
    content = cms.ParsableOctetString(bytes(data["encap_content_info"]["content"]))
    signed_data = {
        "version": "v3",
        "digest_algorithms": [digest],
        "encap_content_info": {"content_type": "tst_info", "content": content},
        "certificates": [x509.Certificate.load(der) for der in sorted({own.dump(), *chain})],
        "signer_infos": [signer_info],
    }
    whole = cms.ContentInfo({"content_type": "signed_data", "content": signed_data})
    return cms.ContentInfo.load(whole.dump())
