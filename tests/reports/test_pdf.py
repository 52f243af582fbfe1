import builtins
import io

import made_up_results as made
import pytest
from pypdf import PdfReader

import compliance
from compliance.errors import KeelcheckError
from compliance.reports import pdf


def pages_of(data):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(data)).pages]


@pytest.mark.pdf
def test_a_real_boats_report(request):
    result = compliance.check(request.config.rootpath / "examples/motor-cruiser.json", category="A")
    pages = pages_of(pdf.render_report(result))
    for expected in ("FAIL", result["vessel"]["name"], "Hull length LH 10.5 m", "Righting moment"):
        assert expected in pages[0]
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "confers no CE marking" in page
        assert result["vessel"]["name"] in page
    assert result["assessments"][0]["digest"] in "".join(pages)


@pytest.mark.pdf
def test_the_same_result_gives_the_same_bytes():
    result = made.result(made.assessment([made.check()], plots=[made.plot()]))
    first, second = (pdf.render_report(result, vessel={"assess": {"harbour": {}}}) for _ in "12")
    assert first == second
    assert b"Date" not in b"".join(str(x).encode() for x in embedded(first).values())


def embedded(data):
    names = PdfReader(io.BytesIO(data)).root_object["/Names"]["/EmbeddedFiles"]["/Names"]
    return names[1].get_object()["/EF"]["/F"].get_object()


@pytest.mark.pdf
def test_page_one_keeps_the_applicants_word_and_the_reviewers_box_however_much_follows():
    result = made.qualified()
    result["warnings"][:0] = [made.warning("applicant_limit", "long " * 200)] * 30
    result["vessel"]["description"] = "notes " * 330
    first = pages_of(pdf.render_report(result))[0]
    for expected in ("Reviewed by", "from drawing 12", "Covers stability", "Crew limit"):
        assert expected in first


@pytest.mark.pdf
def test_long_and_awkward_names_stay_text_and_stay_on_the_page():
    name = f"Ελπίδα Надежда <b>bold</b> {'W' * 80} {made.AWKWARD}"
    document = pdf.report_pages(made.with_text_everywhere(name), vessel=None, annex=True)
    for page in document.pages:
        texts = [box for box in page._page_box.descendants() if hasattr(box, "text")]
        assert max(box.position_x + box.width for box in texts) < page.width - 40
    first = pages_of(document.write_pdf())[0]
    assert "Ελπίδα Надежда <b>bold</b>" in first
    assert "FAIL" in first


@pytest.mark.pdf
def test_no_url_is_fetched(tmp_path):
    sheet = tmp_path / "sheet.css"
    sheet.write_text("p::after { content: 'fetched' }")
    html = (
        f'<link rel="stylesheet" href="{sheet.as_uri()}">'
        f'<link rel="attachment" href="{sheet.as_uri()}">'
        """<link rel="stylesheet" href="data:text/css,p::before{content:'inline'}"><p>own</p>"""
    )
    data = pdf.html_to_document(html).write_pdf()
    assert pages_of(data) == ["own"]
    assert not PdfReader(io.BytesIO(data)).attachments


def test_without_pango_the_error_gives_the_install_command(monkeypatch, capsys):
    real_import = builtins.__import__

    def import_without_pango(name, *arguments, **options):
        if name == "weasyprint":
            print("WeasyPrint could not import some external libraries")
            raise OSError("cannot load library 'libpango-1.0-0'")
        return real_import(name, *arguments, **options)

    pdf._weasyprint.cache_clear()
    monkeypatch.setattr(builtins, "__import__", import_without_pango)
    monkeypatch.setattr("sys.platform", "darwin")
    with pytest.raises(KeelcheckError, match="brew install pango") as caught:
        pdf.html_to_document("<p>")
    assert caught.type is pdf.PangoMissingError
    assert capsys.readouterr().out == ""
