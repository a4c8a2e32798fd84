import numpy as np
import pytest
from PIL import Image

import arsad
from arsad.errors import InputError
from arsad.inputs.decode import decode_array, decode_file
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
