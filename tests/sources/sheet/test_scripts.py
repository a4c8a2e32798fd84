"""Lettering that the main text model has no letters for. OpenCV's own font has Cyrillic."""

import cv2
import numpy as np

import arsad
from arsad.sources.sheet.text import letters
from arsad.sources.sheet.text.alphabet import SIGNS, signs_of
from tests.helpers import rows


def ruled(table, slant=0.0):
    page, xs = np.full((110 + 60 * len(table), 900), 255, np.uint8), (40, 170, 720, 860)
    for top, row in zip(range(50, 9999, 60), table, strict=False):
        for left, right, text in zip(xs, xs[1:], row, strict=False):
            cell = np.full((60, right - left), 255, np.uint8)
            cv2.putText(cell, text, (22, 42), cv2.FONT_HERSHEY_COMPLEX, 1, 0, 1, cv2.LINE_AA)
            shear = np.array([[1, -slant, 30 * slant], [0, 1, 0]])
            page[top : top + 60, left:right] = cv2.warpAffine(cell, shear, cell.shape[::-1], borderValue=255)
            cv2.rectangle(page, (left, top), (right, top + 60), 0, 3)
    return page


def spelt(text, **options):
    """As if the network had been sure of each sign."""
    steps = [index for sign in signs_of(text) for index in (SIGNS.index(sign), 0)]
    return letters.spell(np.eye(len(SIGNS))[steps], **options)


def test_a_sloping_russian_specification_is_a_list_and_has_no_findings():
    table = [
        ("Поз.", "Наименование", "Кол."),
        ("1", "Корпус редуктора", "1"),
        ("2", "Крышка подшипника", "2"),
        ("", "Стандартные изделия", ""),
        ("3", "Гайка шестигранная", "4"),
    ]
    page = arsad.recognize(ruled(table, slant=0.25), domain="assembly").pages[0]
    assert rows(page) == [(number, name, int(count)) for number, name, count in table[1:] if number]
    assert page.findings == []


def test_letters_that_look_alike_go_by_their_word_and_its_neighbours():
    assert spelt("Корпус насоса ISO 4017").text == "Корпус насоса ISO 4017"
    assert spelt("KPAH", among_cyrillic=True).text == "КРАН"
    assert spelt("CAP").text == "CAP"
    assert spelt("Болт М8x20").text == "Болт М8x20"


def test_accents_are_put_together():
    read = spelt("Trục vít đệm")
    assert (read.text, read.script) == ("Trục vít đệm", "vietnamese")


def test_a_script_that_cannot_be_read_is_doubted_and_not_guessed(monkeypatch):
    look = letters.look

    def unreadable_if_long(crop):
        return np.eye(len(SIGNS))[[len(SIGNS) - 1, 0]] if crop.shape[1] > 7 * len(crop) else look(crop)

    monkeypatch.setattr(letters, "look", unreadable_if_long)
    table = [
        ("Item", "Name", "Qty"),
        ("1", "Nut", "1"),
        ("2", "Wxyzwxyzwxyzwxyz", "2"),
        ("3", "Qwrtqwrtqwrtqwrt", "1"),
    ]
    listed = arsad.recognize(ruled(table), domain="assembly").pages[0].parts_list
    assert [row.name for row in listed] == ["Nut", "\ufffd", "\ufffd"]
    assert [any("script" in doubt for doubt in row.doubts) for row in listed] == [False, True, True]
