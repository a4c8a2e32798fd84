import cv2
import numpy as np
import pytest

from arsad.sources.sheet.ink import binarise, flatten
from arsad.sources.sheet.scale import measure
from samples.sketchpad import Sheet


def test_pale_lines_survive_uneven_light_and_specks_do_not():
    grey = np.tile(np.linspace(160, 250, 400), (300, 1))
    grey[100:102, 20:380] -= 70
    grey[200:206, 20:380] = 10
    grey[50, 50] = grey[250, 300] = 0
    ink = binarise(flatten(grey.astype(np.uint8)))
    assert np.flatnonzero(ink.mask.any(axis=1)).tolist() == [100, 101, *range(200, 206)]


def test_a_screen_hairline_stays_in_one_piece_when_enlarged():
    darkness = np.zeros((120, 120), np.uint8)
    rows = np.arange(10, 110)
    darkness[rows, 20 + rows // 3] = 255
    assert cv2.connectedComponents(binarise(darkness, zoom=2.6).mask)[0] == 2  # with the paper


def test_the_scale_is_the_sheets_own():
    sheet = Sheet(100, 60, pixels_per_mm=12)
    for y in (10, 20):
        sheet.text((10, y), "GENERAL NOTES 2345", 3, "lm")
        sheet.line((5, 20 + y), (95, 20 + y), width=0.25)
        sheet.line((5, 25 + y), (95, 25 + y), width=0.75)
    scale = measure(binarise(flatten(np.asarray(sheet.image()))))
    assert (scale.thin, scale.thick, scale.text_height) == pytest.approx((3, 9, 36), abs=1.5)
