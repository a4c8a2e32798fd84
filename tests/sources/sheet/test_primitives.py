import math

import cv2
import numpy as np
import pytest

from arsad.imaging.thin import thin
from arsad.sources.sheet.primitives.arcs import find_arcs
from arsad.sources.sheet.primitives.features import CLASSES
from arsad.sources.sheet.primitives.lines import find_lines
from arsad.sources.sheet.primitives.pieces import find_pieces


def primitives(mask):
    skeleton = thin(mask, max_width=12)
    pieces = find_pieces(skeleton, tolerance=1.5)
    lines = find_lines(pieces, mask, tolerance=1.5, max_gap=14)
    return pieces, lines, find_arcs(pieces, skeleton, tolerance=1.5, min_radius=10)


def stroke(mask, degrees, width=3, centre=(200, 201)):
    step = 150 * np.array([math.cos(math.radians(degrees)), -math.sin(math.radians(degrees))])
    ends = np.rint([centre - step, centre + step]).astype(int)
    cv2.line(mask, *ends.tolist(), 1, width)
    return ends


def blank():
    return np.zeros((400, 400), np.uint8)


@pytest.mark.parametrize(
    ("degrees", "name"), [(0, "ZERO"), (8, "ZERO"), (45, "FT"), (90, "NT"), (97, "NT"), (135, "OTF")]
)
def test_initial_primitives_fall_into_four_classes(degrees, name):
    mask = blank()
    stroke(mask, degrees)
    assert {CLASSES[index] for index in primitives(mask)[0].direction_class} == {name}


@pytest.mark.parametrize("width", [1, 4])
@pytest.mark.parametrize("degrees", range(0, 180, 15))
def test_a_line_is_one_line_at_any_angle_and_across_a_crossing(degrees, width):
    mask = blank()
    ends = stroke(mask, degrees, width)
    stroke(mask, degrees + 70)
    lines = primitives(mask)[1]
    long = lines.ends[lines.lengths > 20]
    assert len(long) == 2
    assert min(min(np.abs(line - ends).max(), np.abs(line[::-1] - ends).max()) for line in long) <= 4


def test_a_generated_line_fails_the_test_where_there_is_no_ink():
    mask = blank()
    for x in range(20, 380, 30):
        cv2.line(mask, (x, 200), (x + 19, 200), 1, 2)
    assert primitives(mask)[1].lengths.max() < 30


def test_circles_and_arcs():
    mask = blank()
    cv2.circle(mask, (120, 130), 60, 1, 3)
    stroke(mask, 20, centre=(160, 130))
    cv2.ellipse(mask, (250, 250), (100, 100), 0, 0, 100, 1, 3)
    arcs = primitives(mask)[2]
    (circle,) = [arc for arc in arcs if arc.is_circle]
    assert (*circle.centre, circle.radius) == pytest.approx((120, 130, 60), abs=1.5)
    (arc,) = [arc for arc in arcs if not arc.is_circle]
    assert (*arc.centre, arc.radius, math.degrees(arc.sweep)) == pytest.approx((250, 250, 100, 100), abs=4)
