import cv2
import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.errors import InputError
from arsad.geometry import sample
from arsad.imaging.components import label
from arsad.imaging.thin import thin
from arsad.inputs.decode import decode_array, decode_file
from arsad.sources.sheet.ink import binarise, flatten
from arsad.sources.sheet.scale import measure
from samples.sketchpad import Sheet
from tests.helpers import numbers, shelved_sheet

MARKED = np.full((40, 60), 255, np.uint8)
MARKED[8:16, 8:32] = 0


@pytest.mark.parametrize(
    ("suffix", "mode"),
    [("png", "L"), ("png", "P"), ("png", "1"), ("jpg", "RGB"), ("jpg", "CMYK"), ("tif", "RGB")],
)
def test_formats(tmp_path, suffix, mode):
    Image.fromarray(MARKED).convert(mode).save(tmp_path / f"a.{suffix}")
    (picture,) = decode_file(tmp_path / f"a.{suffix}")
    assert ((picture.grey < 128) == (MARKED == 0)).all()


@pytest.mark.parametrize(
    "pixels",
    [MARKED > 0, MARKED / 255, MARKED.astype(np.uint16) * 257, np.dstack([0 * MARKED] * 3 + [255 - MARKED])],
    ids=["bool", "float", "16-bit", "transparent"],
)
def test_arrays(pixels):
    assert np.abs(decode_array(pixels).grey.astype(int) - MARKED).max() <= 1


def test_an_array_that_is_no_picture():
    with pytest.raises(InputError, match="shape"):
        arsad.recognize(np.zeros((4, 4, 7)))


def test_exif_rotation_is_applied(tmp_path):
    exif = Image.Exif()
    exif[0x0112] = 6
    Image.fromarray(MARKED).save(tmp_path / "a.jpg", exif=exif)
    assert next(decode_file(tmp_path / "a.jpg")).grey.shape == (60, 40)


@pytest.mark.parametrize("suffix", ["tif", "pdf"])
def test_each_page_is_read_and_ids_are_unique(tmp_path, suffix):
    image = shelved_sheet().image()
    image.save(tmp_path / f"a.{suffix}", save_all=True, append_images=[image], resolution=203.2)
    pages = arsad.recognize(tmp_path / f"a.{suffix}").pages
    assert [numbers(page) for page in pages] == [["1", "2", "3"]] * 2
    ids = [hypothesis.id for page in pages for hypothesis in page.trace.hypotheses]
    assert len(ids) == len(set(ids))


def test_pale_lines_survive_uneven_light_and_specks_do_not():
    grey = np.tile(np.linspace(160, 250, 400), (300, 1))
    grey[100:102, 20:380] -= 70
    grey[200:206, 20:380] = 10
    grey[50, 50] = grey[250, 300] = 0
    ink = binarise(flatten(grey.astype(np.uint8)))
    assert np.flatnonzero(ink.mask.any(axis=1)).tolist() == [100, 101, *range(200, 206)]


def test_the_scale_is_the_sheets_own():
    sheet = Sheet(100, 60, pixels_per_mm=12)
    for y in (10, 20):
        sheet.text((10, y), "GENERAL NOTES 2345", 3, "lm")
        sheet.line((5, 20 + y), (95, 20 + y), width=0.25)
        sheet.line((5, 25 + y), (95, 25 + y), width=0.75)
    scale = measure(binarise(flatten(np.asarray(sheet.image()))))
    assert (scale.thin, scale.thick, scale.text_height) == pytest.approx((3, 9, 36), abs=1.5)


def test_thinning_keeps_strokes_joined_and_holes_open():
    mask = np.zeros((120, 120), np.uint8)
    cv2.circle(mask, (60, 60), 40, 1, 7)
    cv2.line(mask, (5, 60), (115, 60), 1, 7)
    skeleton = thin(mask, max_width=12)
    assert cv2.connectedComponents(skeleton)[0] == 2
    assert cv2.connectedComponents(1 - skeleton, connectivity=4)[0] == 4
    assert skeleton[:, 40].sum() == 3


@pytest.mark.parametrize("connectivity", [4, 8])
def test_components_equal_opencvs(connectivity):
    mask = (np.random.default_rng(3).random((60, 90)) > 0.55).astype(np.uint8)
    _, *expected = cv2.connectedComponentsWithStats(mask, connectivity=connectivity)
    for ours, theirs in zip(label(mask, connectivity=connectivity), expected, strict=True):
        np.testing.assert_allclose(ours, theirs)


@pytest.mark.parametrize("dtype", [np.uint8, np.int32])
def test_many_places_are_sampled_like_few(dtype):
    rng = np.random.default_rng(4)
    image = rng.integers(0, np.iinfo(dtype).max // 2, (40, 50)).astype(dtype)
    xs, ys = rng.uniform(-5, 55, (2, 30, 40))
    assert np.array_equal(sample(image, xs, ys), [sample(image, x, y) for x, y in zip(xs, ys, strict=True)])
