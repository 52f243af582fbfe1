"""A builder who goes through the page's steps, knowing only what the answers hold."""

from web_pages import expect

# A group of radio buttons is one input.
INPUTS_ON_SHOW = """() => [...document.querySelectorAll(
  ".guide :is(input:not([type=radio]), select, textarea, fieldset)"
)].filter((each) => each.checkVisibility()).length"""
PLACES_ON_SHOW = """() => [...document.querySelectorAll(".fields > [data-place]")]
  .map((each) => each.dataset.place)"""


class Builder:
    """`answers` go by pointer. `choices` are the cards to pick, by their text, where offered."""

    def __init__(self, bench, answers, choices, at_each_step=lambda title: None):
        self.bench, self.page, self.at_each_step = bench, bench.page, at_each_step
        self.answers, self.choices = answers, choices
        self.titles, self.asked = [], set()
        self.guide = self.page.locator(".guide")

    def title(self):
        return self.guide.locator("h3").inner_text()

    def go_until(self, last="The verdict"):
        while (title := self.title()) != last:
            assert self.titles.count(title) < 2, f"{title} keeps coming back"
            self.titles.append(title)
            self.answer()
            self.at_each_step(title)
            self.next()
        return self.bench.settle()

    def next(self):
        self.bench.button("Next").click()
        expect(self.guide.locator("h3")).to_be_focused()

    def answer(self):
        for choice in self.choices:
            card = self.guide.locator(".option").filter(
                has=self.page.get_by_text(choice, exact=True)
            )
            if card.count():
                card.click()
        done = set()
        while self.bench.settle() and (fresh := self._unanswered(done)):
            for pointer in fresh:
                self._give(pointer)
            done.update(fresh)
        self.asked |= done
        assert self.page.evaluate(INPUTS_ON_SHOW) <= 8
        unanswered = self.guide.locator(".needed:not(.unseen)").filter(visible=True)
        assert unanswered.evaluate_all("all => all.map((each) => each.parentNode.innerText)") == []

    def _unanswered(self, done):
        return [each for each in self.page.evaluate(PLACES_ON_SHOW) if each not in done]

    def _give(self, pointer):
        value, place = self.answers.get(pointer), self.bench.place(pointer)
        if callable(value):
            value(self.bench)
        elif value == []:
            place.get_by_role("button", name="There are none").click()
        elif isinstance(value, list):
            for index, entry in enumerate(value):
                self._add(pointer, index, entry)
        elif value is not None and place.get_by_role("radio").count():
            place.locator(f'[value="{value}"]').check()
        elif value is not None:
            self.bench.enter(pointer, value)

    def _add(self, pointer, index, entry):
        if not self.bench.place(f"{pointer}/{index}").count():
            self.bench.field(pointer).click()
        place = self.bench.place(f"{pointer}/{index}")
        if place.get_attribute("open") is None:
            place.locator("summary").first.click()
        for key, value in entry.items():
            field = self.bench.field(f"{pointer}/{index}/{key}")
            if not field.is_visible():
                self.bench.settle()
            if not field.is_visible() and place.get_by_text("More of this entry").is_visible():
                place.get_by_text("More of this entry").click()
            if field.is_visible():
                self.bench.enter(f"{pointer}/{index}/{key}", value)
            assert self.page.evaluate(INPUTS_ON_SHOW) <= 8
