"""From a blank page to a revoked certificate."""

import pytest
from web_pages import example, expect

pytestmark = pytest.mark.browser

FOCUS_IF_THERE = "fields => fields.map((field) => field.focus()).length"


def leaves(value, pointer=""):
    if isinstance(value, dict):
        for key, part in value.items():
            yield from leaves(part, f"{pointer}/{key}")
    elif isinstance(value, list) and isinstance(value[0], dict):
        for index, part in enumerate(value):
            yield from leaves(part, f"{pointer}/{index}")
    else:
        yield pointer, value


def answer_the_form(bench, figures):
    """Enters each figure for which there is a field, until the form asks for no more of them."""
    while True:
        bench.settle()
        asked = [pointer for pointer in figures if bench.field(pointer).count()]
        if not asked:
            return
        for pointer in asked:
            if not bench.field(pointer).evaluate_all(FOCUS_IF_THERE):
                continue  # an earlier answer has made it needless
            value = figures.pop(pointer)
            if isinstance(value, list):
                bench.paste(pointer, "".join(f"{heel}\t{lever}\n" for heel, lever in value))
            else:
                bench.enter(pointer, value)


def type_in_keelboat(bench, keelboat):
    page, figures = bench.page, dict(leaves(keelboat))
    bench.button("Full form").click()
    page.locator('[data-adds="/assess"]').select_option("iso-12217")
    bench.button("Add: Rules").click()
    answer_the_form(bench, figures)
    bench.button("Fill in: Sails").click()
    bench.button("Add: Openings").click()
    answer_the_form(bench, figures)
    assert bench.settle() == "fail"
    assert "/propulsion/power_each" in figures  # no rule needs it

    page.get_by_label("Show every input").check()
    answer_the_form(bench, figures)
    page.get_by_label("Show every input").uncheck()


@pytest.mark.pdf
def test_the_keelboat_is_typed_in_certified_and_revoked(site, visit):
    builder, keelboat = visit(), example("open-keelboat") | {"design_category": "C"}
    builder.assert_accessible()
    type_in_keelboat(builder, keelboat)
    assert builder.settle() == "fail"
    assert builder.vessel() == keelboat
    first_check = builder.page.locator(".check").first
    expect(first_check).to_contain_text("Wind stiffness")
    expect(first_check.locator(".badge")).to_have_text("Fail")
    expect(builder.page.locator(".best strong")).to_have_text("D")
    expect(builder.page.locator('[data-attempt="C5"]')).to_contain_text("Wind stiffness")
    builder.assert_accessible()

    builder.enter("/design_category", "D")
    assert builder.settle() == "pass"
    builder.page.get_by_role("link", name="Sign in to submit").click()
    builder.assert_accessible()
    builder.sign_in(site.token("Yard", "builder"))
    builder.button("Submit").click()
    builder.button("Submit the vessel").click()
    expect(builder.page.locator("#certificate")).to_contain_text("Waiting")
    expect(builder.button("Issue the certificate")).to_have_count(0)

    certifier = visit()
    page = certifier.page
    page.get_by_role("link", name="Register").click()
    certifier.sign_in(site.token("Surveyors", "certifier"))
    certifier.assert_accessible()
    page.get_by_role("link", name=keelboat["name"]).click()
    assert certifier.settle() == "pass"
    expect(page.get_by_role("heading", name="To review")).to_be_visible()
    certifier.assert_accessible()
    page.get_by_label("I have reviewed").check()
    page.get_by_label("Issue it in spite of").check()
    page.get_by_label("Signatory").fill("Cy Lund")
    certifier.button("Issue the certificate").click()
    expect(page.locator(".done")).to_contain_text("is issued")
    expect(page.get_by_role("link", name="Certificate PDF")).to_be_in_viewport()
    expect(page.locator("#certificate")).to_contain_text("Cy Lund")
    expect(page.locator("#certificate .badge")).to_have_text("Valid")
    address = page.get_by_role("link", name="Certificate PDF").get_attribute("href")
    assert page.request.get(address).body().startswith(b"%PDF")

    page.get_by_role("link", name="Verification page").click()
    expect(page.locator("main")).to_contain_text("valid", ignore_case=True)
    expect(page.locator("main")).not_to_contain_text("revoked", ignore_case=True)
    certifier.assert_accessible()
    verification = page.url
    page.go_back()
    page.get_by_text("Revoke", exact=True).click()
    page.get_by_label("Reason for the revocation").fill("Issued for a prototype")
    certifier.button("Revoke the certificate").click()
    expect(page.locator("#certificate .badge")).to_have_text("Revoked")
    builder.page.goto(verification)
    expect(builder.page.locator("main")).to_contain_text("revoked", ignore_case=True)


def test_a_builder_revises_a_failed_submission(site, bench):
    page = bench.page
    page.get_by_role("link", name="Sign in to submit").click()
    bench.sign_in(site.token("Second yard", "builder"))
    bench.settle()
    bench.open_vessel(example("open-keelboat") | {"design_category": "C", "name": "Mark I"})
    bench.button("Submit").click()
    bench.button("Submit the vessel").click()
    expect(page.locator("#certificate")).to_contain_text("Only a pass can be certified")

    page.get_by_role("link", name="Revise").click()
    expect(page.locator("#notice")).to_contain_text("Submission opened")
    bench.enter("/design_category", "D")
    bench.button("Submit").click()
    expect(page.locator("#revises option:checked")).to_contain_text("A revision of Mark I")
    bench.button("Submit the vessel").click()
    change = page.get_by_role("row", name="/design_category")
    expect(change.locator("td")).to_have_text(["C", "D"])
    expect(page.locator(".moved").filter(has_text="Wind stiffness")).to_contain_text("became Pass")


@pytest.mark.pdf
def test_a_case_is_reviewed_answered_approved_and_suspended(site, visit, tmp_path):
    builder, certifier = visit(), visit(1366, 768)
    for bench, who in ((builder, ("Third yard", "builder")), (certifier, ("Body", "certifier"))):
        bench.page.goto("/register")
        bench.sign_in(site.token(*who))
    headers = {"Authorization": f"Bearer {site.token('Third yard', 'builder')}"}
    vessel = example("open-keelboat") | {"design_category": "D", "name": "Mark II"}
    builder.page.request.post("/v1/submissions", data=vessel, headers=headers)

    page = certifier.page
    page.reload()
    page.get_by_role("link", name="Mark II").click()
    page.get_by_text("Comment, ask for changes or refuse").click()
    page.get_by_label("About").select_option(index=1)
    page.get_by_label("Comment or reasons").fill("Send the <b>drawing</b>")
    certifier.button("Refuse for good").click()  # which is not about one check
    expect(page.get_by_role("alert")).to_contain_text("whole submission")
    assert "422" in certifier.problems.pop()
    certifier.button("Ask for changes").click()
    expect(page.locator("#certificate")).to_contain_text("You cannot issue it now")

    builder.page.reload()
    builder.page.get_by_role("link", name="See what waits for you").click()
    builder.page.get_by_role("link", name="Mark II").click()
    expect(builder.page.locator("#review")).to_contain_text("Send the <b>drawing</b>")
    (tmp_path / "lines.svg").write_text("<svg/>")
    builder.page.get_by_label("Drawings, test reports").set_input_files(tmp_path / "lines.svg")
    builder.button("Attach").click()
    builder.page.get_by_label("Your answer").fill("It is attached")
    builder.button("Send the answer").click()
    builder.assert_accessible()

    page.reload()
    with page.expect_download() as download:
        page.get_by_role("link", name="lines.svg").click()
    assert download.value.path().read_text() == "<svg/>"
    page.locator("#why-1").click()
    page.locator("textarea[form=decision]").first.fill("Seen in our copy")
    certifier.button("Approve for another to sign").click()
    for tick in page.locator("#decision [type=checkbox]").all():
        tick.check()
    certifier.button("Issue the certificate").click()
    expect(page.locator(".said", has_text="Justified")).to_contain_text("Seen in our copy")
    steps = (("Suspend", "suspension", "Suspended"), ("Reinstate", "reinstatement", "Valid"))
    for verb, noun, standing in steps:
        page.get_by_text(verb, exact=True).click()
        page.get_by_label(f"Reason for the {noun}").fill("Survey")
        certifier.button(f"{verb} the certificate").click()
        expect(page.locator("#certificate .badge")).to_have_text(standing)


@pytest.mark.parametrize("path", ["/reference", "/reference/packs/iso-12217-2", "/reference/api"])
def test_the_reference_is_accessible_on_a_phone(visit, path):
    phone = visit(375, 700)
    phone.page.goto(path)
    phone.assert_fits_the_screen()
    phone.assert_accessible()
