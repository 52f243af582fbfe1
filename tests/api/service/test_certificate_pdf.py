import io
import json
import random
import re

import pytest
from cryptography.hazmat.primitives import serialization
from cryptography.hazmat.primitives.asymmetric import ec, rsa
from cryptography.hazmat.primitives.serialization import Encoding, pkcs12
from PIL import Image
from pypdf import PdfReader, PdfWriter
from service_keys import certify
from service_kit import Desk, boat

from compliance.api.service.issuer import CERTIFICATE_FILE
from compliance.api.settings import Settings
from compliance.errors import KeelcheckError
from compliance.examples import example_text
from compliance.reports.certificate.issuer import SigningKey
from compliance.reports.certificate.rendering import render_certificate
from compliance.reports.certificate.signing import sign
from compliance.reports.certificate.verifying import NotAuthenticError, verify_certificate

pytestmark = pytest.mark.pdf

MARKUP = '<img src="x"><b>{{ 7*7 }}</b> &amp; </style>'


class Issued:
    def __init__(self, desk, vessel):
        self.desk, self.record = desk, desk.certified(vessel)
        self.pdf, self.key = desk.pdf(self.record), desk.service.issuer.key
        self.file = desk.settings.data / f"{self.record['number']}.pdf"
        self.file.write_bytes(self.pdf)

    def verified(self):
        return verify_certificate(self.pdf, self.key.chain)


@pytest.fixture(scope="module")
def body(tmp_path_factory, rules):
    settings = Settings(
        data=tmp_path_factory.mktemp("data"),
        rules_dir=rules,
        helpers=0,
        issuer_name="Harbour <Register>",
        issuer_address="1 Quay Street\nExampleton",
        public_url="https://example.org/",
    )
    desk = Desk(settings)
    yield desk
    desk.service.close()


@pytest.fixture(scope="module")
def cruiser(body):
    return Issued(body, json.loads(example_text("motor-cruiser")) | {"name": MARKUP})


@pytest.fixture(scope="module")
def tern(body):
    return Issued(body, boat(design_category="D"))


def text_of(pdf):
    return " ".join(" ".join(p.extract_text() for p in PdfReader(io.BytesIO(pdf)).pages).split())


def test_it_states_the_particulars_and_markup_stays_text(cruiser):
    text, record = text_of(cruiser.pdf), cruiser.record
    result = json.loads(cruiser.verified().documents["result"])
    expected = [MARKUP, "Harbour <Register>", "1 Quay Street, Exampleton", record["number"]]
    expected += [
        f"Design category {record['category']}",
        "Crew limit 10",
        "1000 kg",
        "ISO 12217-1",
        "Self-signed",
    ]
    expected += [f"https://example.org/verify/{record['code']}", "confers no CE marking"]
    expected += [each["message"] for each in record["acknowledged"]]
    expected += result["assessments"][0]["not_assessed"]
    squeezed = text.replace(" ", "")
    assert [each for each in expected if each.replace(" ", "") not in squeezed] == []


def test_it_states_no_better_category_and_no_load_that_was_not_assessed(tern):
    text = text_of(tern.pdf)
    assert re.findall(r"ategory ([A-D])", text) == ["D"]
    assert "Mooring lines" in text
    assert "load" not in text and "cknowledged" not in text


def test_it_is_pdf_a_3_with_the_vessel_and_result_embedded(cruiser):
    reader = PdfReader(io.BytesIO(cruiser.pdf))
    stored = cruiser.desk.get(f"/v1/submissions/{cruiser.record['submission']}").json
    for name in ("vessel", "result"):
        assert json.loads(reader.attachments[f"{name}.json"][0]) == stored[name]
    xmp = reader.root_object["/Metadata"].get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', xmp)
    assert reader.metadata.producer in xmp  # PDF/A wants the two to agree
    assert reader.root_object["/OutputIntents"] and reader.root_object["/AF"]
    assert b"/ETSI.CAdES.detached" in cruiser.pdf


def test_long_lists_are_cut_to_two_pages_and_say_so(tern):
    verified = tern.verified()
    many = [{"kind": "warning", "message": f"Warning {n}. " + "word " * 60} for n in range(300)]
    last = {"kind": "unconfirmed", "message": "The only unconfirmed rule"}
    pdf = render_certificate(
        verified.statement | {"acknowledged": [*many, last]}, verified.documents
    )
    text = text_of(pdf)
    assert len(PdfReader(io.BytesIO(pdf)).pages) == 2
    left_out = int(re.search(r"(\d+) more, all listed in the attached", text)[1])
    assert left_out + len(re.findall(r"Warning \d+\.", text)) == 300
    assert last["message"] in text


def test_a_logo_is_shown(open_desk, tmp_path):
    Image.new("CMYK", (3000, 1000)).save(tmp_path / "logo.jpg")
    desk = open_desk(issuer_logo=tmp_path / "logo.jpg")
    images = PdfReader(io.BytesIO(desk.pdf(desk.certified()))).pages[0].images
    shown = max(images, key=lambda each: each.image.width)
    assert (shown.image.size, shown.image.mode) == ((900, 300), "RGB")
    assert not shown.indirect_reference.get_object()["/Interpolate"].value


def test_verify_accepts_it_and_replays_it(cruiser, command):
    code, out, _ = command("verify", cruiser.file, *cruiser.desk.flags, "--replay")
    assert (code, out.split(":")[0]) == (0, "VERIFIED")
    assert "valid in the register" in out and "gives the embedded result" in out
    published = cruiser.file.with_suffix(".pem")
    published.write_bytes(cruiser.desk.client.get("/v1/signers.pem").data)
    for trusted in (published, cruiser.desk.settings.data / CERTIFICATE_FILE):
        assert command("verify", cruiser.file, "--trust", trusted)[0] == 0


def gap_of(pdf):
    return map(int, re.search(rb"/ByteRange \[0 (\d+) (\d+)", pdf).groups())


def assert_each_change_is_caught(issued, places):
    for place in places:
        changed = bytearray(issued.pdf)
        changed[place] = ord("1") if changed[place] == ord("0") else ord("0")
        with pytest.raises(NotAuthenticError):
            verify_certificate(bytes(changed), issued.key.chain)


def test_a_changed_byte_is_caught(tern):
    start, end = gap_of(tern.pdf)
    anywhere = random.Random(1).sample(range(len(tern.pdf)), 20)
    assert_each_change_is_caught(tern, [0, 11, -1, start, end - 2, *anywhere])
    assert_each_change_is_caught(tern, range(start, start + 120, 6))  # its unsigned preamble
    with pytest.raises(NotAuthenticError):
        in_lower_case = tern.pdf[:start] + tern.pdf[start:end].lower() + tern.pdf[end:]
        verify_certificate(in_lower_case, tern.key.chain)


@pytest.mark.slow
def test_a_change_within_the_signature_is_caught(tern):
    start, end = gap_of(tern.pdf)
    used = len(tern.pdf[start : end - 1].rstrip(b"0"))
    assert_each_change_is_caught(tern, range(start, start + used + 4, 4))


def test_appended_bytes_and_revisions_are_caught(tern, command, tmp_path):
    writer, revised = PdfWriter(io.BytesIO(tern.pdf), incremental=True), io.BytesIO()
    writer.add_metadata({"/Subject": "Category A"})
    writer.write(revised)
    assert revised.getvalue().startswith(tern.pdf)
    for changed in (revised.getvalue(), tern.pdf + b"\n"):
        (tmp_path / "changed.pdf").write_bytes(changed)
        code, out, _ = command("verify", tmp_path / "changed.pdf", *tern.desk.flags)
        assert (code, "appended" in out) == (1, True)


def test_an_unknown_signer_is_caught_even_with_the_same_name(tern, command, tmp_path):
    verified, impostor = tern.verified(), SigningKey.generate("Harbour <Register>")
    statement = verified.statement | {"signer_chain": impostor.fingerprints}
    unsigned = render_certificate(statement, verified.documents)
    forgeries = {
        "not trusted": sign(unsigned, impostor, statement),
        "not signed": unsigned,
        "damaged": b"%PDF-1.7",
    }
    for cause, forged in forgeries.items():
        (tmp_path / "forged.pdf").write_bytes(forged)
        code, out, errors = command("verify", tmp_path / "forged.pdf", *tern.desk.flags)
        assert (code, cause in out, errors) == (1, True, "")
    with pytest.raises(NotAuthenticError, match="not trusted"):
        verify_certificate(tern.pdf, [])
    assert command("verify", tern.file, "--data", tmp_path / "nothing")[0] == 2


def test_replay_catches_a_result_that_the_vessel_does_not_give(tern, command, tmp_path):
    verified = tern.verified()
    documents = verified.documents | {"vessel": json.dumps(boat(13, design_category="D")).encode()}
    pdf = sign(render_certificate(verified.statement, documents), tern.key, verified.statement)
    (tmp_path / "c.pdf").write_bytes(pdf)
    trust = ("--trust", tern.desk.settings.data / CERTIFICATE_FILE)
    code, out, _ = command("verify", tmp_path / "c.pdf", *trust, "--replay")
    assert (code, "verdict: stored pass, now fail" in out) == (1, True)
    assert "does not hold it" in command("verify", tmp_path / "c.pdf", *tern.desk.flags)[1]


def test_the_register_knows_of_a_revocation(body, command):
    issued = Issued(body, boat())
    body.revoke(issued.record)
    code, out, _ = command("verify", issued.file, *body.flags)
    assert (code, "was revoked" in out) == (1, True)


def test_the_body_s_own_key_and_a_change_of_key(open_desk, command, tmp_path):
    before = Issued(open_desk(), boat())
    root_key, key = ec.generate_private_key(ec.SECP256R1()), rsa.generate_private_key(65537, 2048)
    root, own = certify("Root", root_key, "Root", root_key), certify("Body", key, "Root", root_key)
    locked, key_file = serialization.BestAvailableEncryption(b"open"), tmp_path / "body.p12"
    key_file.write_bytes(pkcs12.serialize_key_and_certificates(None, key, own, [root], locked))
    (tmp_path / "root.der").write_bytes(root.public_bytes(Encoding.DER))
    with pytest.raises(KeelcheckError, match="KEELCHECK_SIGNING_PASSPHRASE"):
        open_desk(signing_key=key_file)
    after = Issued(
        open_desk(signing_key=key_file, signing_passphrase="open", issuer_name="Body"), boat()
    )
    assert "Self-signed" not in text_of(after.pdf)
    for issued, by_root in ((before, 1), (after, 0)):
        assert command("verify", issued.file, *after.desk.flags)[0] == 0
        assert command("verify", issued.file, "--trust", tmp_path / "root.der")[0] == by_root


def test_an_expired_or_mismatched_key_signs_nothing(open_desk, tmp_path):
    key, other = (ec.generate_private_key(ec.SECP256R1()) for _ in range(2))
    files = {"signing_key": tmp_path / "key.pem", "signing_certificate": tmp_path / "own.pem"}
    form = Encoding.PEM, serialization.PrivateFormat.PKCS8, serialization.NoEncryption()
    expired = certify("Body", key, "Root", other, days=-1)
    files["signing_certificate"].write_bytes(expired.public_bytes(Encoding.PEM))
    files["signing_key"].write_bytes(other.private_bytes(*form))
    with pytest.raises(KeelcheckError, match="no certificate matches"):
        open_desk(**files)
    files["signing_key"].write_bytes(key.private_bytes(*form))
    desk = open_desk(**files)
    response = desk.issue(desk.submitted())
    assert (response.status_code, "valid only from" in response.text) == (503, True)


def test_it_names_the_release_that_assessed_and_not_a_later_one(body, monkeypatch):
    with monkeypatch.context() as earlier:
        earlier.setattr("compliance.api.register.submissions.__version__", "0.0.7")
        submission = body.submitted()
    pdf = body.pdf(body.issue(submission, acknowledge=True).json)
    assert "as Keelcheck 0.0.7 applies them" in text_of(pdf)


def test_it_explains_a_character_that_no_font_has(body, tern):
    text = text_of(Issued(body, boat(name="Tern \U000fabcd")).pdf)  # from a private-use plane
    assert "no font for U+FABCD." in text
    assert "no font" not in text_of(tern.pdf)
