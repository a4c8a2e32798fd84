"""Level and upright lines, from the sums of the rows and of the columns.

The sums are high-pass filtered, so that a short line stands out of a busy sheet. Each peak is then traced
for the ends of its lines.
"""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from arsad.geometry import Array, runs
from arsad.sources.lines.stroke import Stroke

_ORDER, _PERIOD = 5, 25  # of the Butterworth filter; the period is in pixels of the input


def projected_lines(mask: Array, zoom: float, shortest: float, gap: float) -> Iterator[Stroke]:
    """Breaks up to `gap` are bridged."""
    for image, upright in ((mask, False), (mask.T, True)):
        for row in peaks(image.sum(axis=1, dtype=np.int32), _PERIOD * zoom, 0.4 * shortest):
            spans = runs(image[row])
            if not len(spans):
                continue
            breaks = spans[1:, 0] - spans[:-1, 1] > gap
            for start, stop in zip(spans[np.r_[True, breaks], 0], spans[np.r_[breaks, True], 1], strict=True):
                if stop - start >= shortest:
                    a, b = (complex(row, at) if upright else complex(at, row) for at in (start, stop - 1))
                    yield Stroke.between(a, b)


def peaks(sums: Array, period: float, least: float) -> list[int]:
    """The middle of each stretch that the filter leaves above `least`."""
    from scipy.signal import butter, sosfiltfilt  # here, as it is slow to import

    margin = round(3 * period)
    high = sosfiltfilt(butter(_ORDER, 2 / period, "high", output="sos"), np.pad(sums, margin))[margin:-margin]
    return [
        round(np.average(np.arange(start, stop), weights=high[start:stop]))
        for start, stop in runs(high > least)
    ]
