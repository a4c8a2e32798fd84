"""The accuracy floor, on generated sheets that nothing was trained or chosen on."""

import numpy as np

from benchmarks.generated import figures
from training.assembly.sheet import draw_sheet

FLOORS = {"part regions": 0.8, "space left empty": 0.75, "part kinds": 0.82, "contacts": 0.78}


def test_a_seed_gives_one_sheet():
    one, again, other = (draw_sheet(seed, whole=False) for seed in (3, 3, 4))
    assert np.array_equal(one.pixels, again.pixels)
    assert one.truth == again.truth != other.truth


def test_the_floor():
    found = figures(range(8))
    assert {name: found[name][0] for name, floor in FLOORS.items() if found[name][0] < floor} == {}
