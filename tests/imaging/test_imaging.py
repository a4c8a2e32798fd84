import cv2
import numpy as np
import pytest

from arsad.geometry import sample
from arsad.imaging import components
from arsad.imaging.components import label
from arsad.imaging.thin import thin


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


@pytest.mark.parametrize("connectivity", [4, 8])
@pytest.mark.parametrize("share", [0, 0.1, 0.5, 1])
def test_a_large_sheet_is_labelled_from_its_runs_as_opencv_would(monkeypatch, connectivity, share):
    monkeypatch.setattr(components, "_LARGE", 0)
    mask = (np.random.default_rng(0).random((600, 70)) < share).view(np.uint8)
    labels, blobs, _ = components.label(mask, connectivity=connectivity)
    count, theirs, stats, _ = cv2.connectedComponentsWithStats(mask, connectivity=connectivity)
    assert labels.dtype == np.uint16 and np.array_equal(labels > 0, mask > 0)
    assert len(set(zip(labels.flat, theirs.flat, strict=True))) == len(np.unique(theirs))
    assert len(blobs) == count and sorted(blobs[1:].tolist()) == sorted(stats[1:].tolist())
