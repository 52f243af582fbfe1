"""The functions with which formulas read text."""

import pytest

from compliance.functions.text import characters, is_blank, made_of, whole_number


def test_characters_are_counted_from_one_and_stop_with_the_text():
    assert [characters("ABCDE", *ends) for ends in [(1, 1), (2, 4), (4, 1e300), (9, 9)]] == [
        "A",
        "BCD",
        "DE",
        "",
    ]


@pytest.mark.parametrize("ends", [(0, 2), (-1, 2), (3, 2), (1.5, 2)])
def test_a_position_that_is_none_is_refused(ends):
    with pytest.raises(ValueError, match="whole numbers from 1"):
        characters("ABCDE", *ends)


def test_made_of_needs_both_the_count_and_the_characters():
    texts = ["ABA", "AB", "ABAB", "ABC", "aba"]
    assert [text for text in texts if made_of(text, 3, "AB")] == ["ABA"]


def test_whole_number_keeps_leading_zeros_out_of_the_way():
    assert whole_number("007") == 7


@pytest.mark.parametrize("text", ["", "-1", "1.5", " 1", "1e3", "1_0", "nan", "²", "٢", "9" * 16])
def test_whole_number_takes_only_plain_digits(text):
    with pytest.raises(ValueError, match="not a whole number"):
        whole_number(text)


def test_punctuation_and_unseen_characters_are_blank():
    assert [t for t in ["", " -", "\u200b", "Ž", "0474"] if not is_blank(t)] == ["Ž", "0474"]
