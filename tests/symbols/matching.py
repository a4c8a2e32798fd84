"""Matches a symbol on a drawing of one, as the sources do on a sheet."""

from dataclasses import replace

import numpy as np

from arsad.sheet.ink import binarise, flatten
from arsad.sheet.scale import Scale
from arsad.sheet.thin import thin
from arsad.sources.primitives.pieces import find_pieces
from arsad.sources.sections.axes import find_axes
from arsad.sources.sections.cutting import cut_faces
from arsad.sources.sections.evidence import SheetEvidence, key_face
from arsad.sources.sections.section import Section
from arsad.sources.text.reader import open_reader
from arsad.symbols.match import match

SCALE = Scale(thin=2, thick=5, text_height=25)


def best_fit(symbol, drawing):
    """A lone symbol has no view round it, so constraints on its size within the view do not apply."""
    margin = max(drawing.grey.shape)
    ink = binarise(flatten(np.pad(drawing.grey, margin, constant_values=255)))
    skeleton = thin(ink.mask, max_width=3 * SCALE.thick + 4)
    faces = cut_faces(ink, SCALE, skeleton, find_pieces(skeleton, tolerance=1.5), [], [])
    section = Section(faces, find_axes(faces, ink, SCALE))
    near = np.add(drawing.key_point, margin) + np.array([(0, 0), (2, 1), (-2, 1)])
    key = replace(key_face(section, int(faces.at(*near.T).max())), view=np.nan)
    evidence = SheetEvidence(
        section, ink, SCALE, lambda crop: open_reader().text(open_reader().look(crop)).text
    )
    return max(
        (found.fit for form in symbol.forms if hasattr(found := match(form, key, evidence), "fit")), default=0
    )
