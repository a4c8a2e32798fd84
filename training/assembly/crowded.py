"""The sheets crowded with callouts from which the spotter and the follower learn. Each is drawn once."""

import pickle
import zlib
from functools import lru_cache

import cv2
import numpy as np

from arsad.geometry import sample
from arsad.sources.assembly.leaders.patches import Ground
from arsad.sources.sheet.ink import flatten
from training.assembly.dice import Dice
from training.assembly.sheet import FIRST_SEED, draw_sheet, grey_of

_STOCK, _IN_HAND, _STEPS_TO_A_SHEET = 1600, 120, 5
_FAMILIES = [None] * 6 + ["picture"] * 3 + ["patch"]


def sheets_in_hand(folder, step, *, varied=True):
    """For each, its ground and its truth."""
    first = step // _STEPS_TO_A_SHEET
    return [
        _kept(folder, 3 * FIRST_SEED + number % _STOCK, varied) for number in range(first, first + _IN_HAND)
    ]


def along(path, lengths):
    """The points so far along a path, and its length."""
    reached = np.r_[0, np.cumsum(np.hypot(*np.diff(path, axis=0).T))]
    return np.column_stack([np.interp(lengths, reached, side) for side in path.T]), reached[-1]


@lru_cache(maxsize=_IN_HAND + 2)
def _kept(folder, seed, varied):
    path = folder / ("crowded" if varied else "crowded-plain") / str(seed)
    if not path.exists():
        path.parent.mkdir(exist_ok=True)
        path.with_suffix(".part").write_bytes(zlib.compress(pickle.dumps(_drawn(seed, varied)), 1))
        path.with_suffix(".part").replace(path)
    darkness, tones, truth = pickle.loads(zlib.decompress(path.read_bytes()))
    return Ground(darkness, tones), truth


def _drawn(seed, varied):
    dice, family = Dice(seed, 7), _FAMILIES[seed % len(_FAMILIES)]
    sheet = draw_sheet(seed, family=family, whole=False, crowded=True, varied=varied)
    pixels = sheet.pixels
    if dice.odds(0.3):  # a small picture
        small = cv2.resize(
            pixels, None, fx=(share := dice(0.42, 0.8)), fy=share, interpolation=cv2.INTER_AREA
        )
        pixels = cv2.resize(small, pixels.shape[1::-1], interpolation=cv2.INTER_CUBIC)
    if pixels.ndim == 2 and dice.odds(0.15):  # blotted in print
        pixels = (cv2.GaussianBlur(pixels, (0, 0), dice(0.5, 1)) > dice(150, 205)) * np.uint8(255)
    tones = 255 - (pixels if pixels.ndim == 2 else cv2.cvtColor(pixels, cv2.COLOR_RGB2GRAY))
    darkness = flatten(grey_of(pixels, seed) if dice.odds(0.8) else 255 - tones)
    inked = cv2.dilate(darkness, np.ones((3, 3), np.uint8)) > 30

    def visible(leader):
        path = np.array(leader["path"])
        return sample(inked, *along(path, np.linspace(0, along(path, [0])[1], 40))[0].T).mean() > 0.75

    callouts = [each | {"faded": not all(map(visible, each["leaders"]))} for each in sheet.truth["callouts"]]
    return darkness, tones, {"callouts": callouts, "other_words": sheet.truth["other_words"]}
