import numpy as np
import pytest
from PIL import Image, TiffImagePlugin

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


@pytest.mark.parametrize("compression", ["raw", "tiff_lzw"])
@pytest.mark.parametrize("mode", ["L", "1", "RGB"])
def test_a_tiff_on_its_side(tmp_path, mode, compression):
    stored = Image.fromarray(np.rot90(MARKED)).convert(mode)
    stored.save(tmp_path / "a.tif", tiffinfo={274: 6}, compression=compression)
    assert (next(decode_file(tmp_path / "a.tif")).grey == MARKED).all()


@pytest.mark.parametrize("suffix", ["tif", "png", "jpg", "bmp"])
def test_pixels_are_made_square(tmp_path, suffix):
    Image.fromarray(MARKED[::2]).save(tmp_path / f"a.{suffix}", dpi=(200, 100))
    (picture,) = decode_file(tmp_path / f"a.{suffix}")
    assert (picture.grey.shape, picture.dpi) == (MARKED.shape, 200)


def test_a_thumbnail_is_no_page(tmp_path):
    with TiffImagePlugin.AppendingTiffWriter(tmp_path / "a.tif", new=True) as file:
        for pixels, reduced in ((MARKED[::2, ::2], 1), (MARKED, 0), (MARKED[::2, ::2], 1), (MARKED.T, 2)):
            Image.fromarray(pixels).save(file, "TIFF", tiffinfo={254: reduced})
            file.newFrame()
    pages = [(each.number, each.grey.shape) for each in decode_file(tmp_path / "a.tif")]
    assert pages == [(1, (40, 60)), (2, (60, 40))]


def test_a_cameras_dpi_is_no_scale(tmp_path):
    (exif := Image.Exif()).get_ifd(0x8769)[0x829D] = 2.8
    Image.fromarray(MARKED).save(tmp_path / "photo.jpg", dpi=(300, 300), exif=exif)
    Image.fromarray(MARKED).save(tmp_path / "scan.jpg", dpi=(300, 300))
    assert [next(decode_file(tmp_path / name)).dpi for name in ("photo.jpg", "scan.jpg")] == [None, 300]


@pytest.mark.parametrize("suffix", ["tif", "pdf"])
def test_each_page_is_read_and_ids_are_unique(tmp_path, suffix):
    image = shelved_sheet().image()
    image.save(tmp_path / f"a.{suffix}", save_all=True, append_images=[image], resolution=203.2)
    pages = arsad.recognize(tmp_path / f"a.{suffix}").pages
    assert [numbers(page) for page in pages] == [["1", "2", "3"]] * 2
    ids = [hypothesis.id for page in pages for hypothesis in page.trace.hypotheses]
    assert len(ids) == len(set(ids))
