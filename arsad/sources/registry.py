"""The names by which rules run the knowledge sources."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from arsad.engine.blackboard import Hypothesis
from arsad.sources.assembly import corrections as assembly
from arsad.sources.assembly.callouts import mounts, readings, stacks
from arsad.sources.assembly.faces import section
from arsad.sources.assembly.leaders import style
from arsad.sources.assembly.leaders import tracking as leaders
from arsad.sources.assembly.parts import identities, kindred, pointing, regions
from arsad.sources.assembly.parts.features import coils, common, profiles, rollers, teeth
from arsad.sources.assembly.parts_list import given_rows, rows, tables
from arsad.sources.assembly.relations import links
from arsad.sources.circuit import (
    bubbles,
    classify,
    diagram,
    graphics,
    labels,
    nets,
    nodes,
    search,
    segments,
    structure,
    wires,
)
from arsad.sources.circuit import corrections as circuit
from arsad.sources.lines import drafting, patterns, strokes, texts
from arsad.sources.sheet import paper, physical, posture
from arsad.sources.sheet.layout import furniture
from arsad.sources.sheet.primitives import linework
from arsad.sources.sheet.text import words
from arsad.sources.sheet.workspace import Workspace

CATALOGUE = Path(__file__).with_name("catalogue.yaml")


@dataclass(frozen=True)
class Source:
    run: Callable[[Workspace, Hypothesis], None]
    subjects: tuple[str, ...]  # the kinds of hypothesis that it works on


SOURCES = {
    function.__name__: Source(function, tuple(subjects))
    for function, *subjects in (
        (paper.survey_paper, "page"),
        (physical.binarise, "page"),
        (physical.measure_scale, "ink"),
        (physical.enlarge, "scale"),
        (physical.reduce, "scale"),
        (posture.measure_posture, "scale"),
        (physical.straighten, "posture"),
        (physical.level, "posture"),
        (linework.find_primitives, "scale"),
        (furniture.find_layout, "linework"),
        (furniture.find_title_block, "frame"),
        (words.separate_text, "linework"),
        (tables.read_tables, "lettering"),
        (tables.read_live_tables, "lettering"),
        (rows.read_rows, "table"),
        (given_rows.post_given_rows, "context"),
        (mounts.find_mounts, "lettering"),
        (mounts.search_shelves, "style"),
        (readings.read_word, "word"),
        (readings.read_live_word, "word"),
        (readings.reread_word, "word"),
        (leaders.track_leaders, "mount"),
        (leaders.sweep_for_leaders, "mount"),
        (leaders.learn_leader_ends, "style"),
        (leaders.match_stencil, "stencil"),
        (stacks.find_stacks, "lettering"),
        (stacks.share_leader, "stack"),
        (style.survey_style, "lettering"),
        (section.find_faces, "linework"),
        (pointing.find_pointed_faces, "part"),
        (kindred.find_kindred_faces, "piece"),
        (identities.read_part_name, "row"),
        (identities.match_symbols, "section"),
        (identities.order_by_phf, "section"),
        (identities.claim_symbol_faces, "identity"),
        (coils.find_coils, "part"),
        (rollers.find_rollers, "part"),
        (teeth.find_teeth, "piece"),
        (profiles.measure_profile, "piece"),
        (common.claim_feature_faces, "coil", "roller", "tooth"),
        (regions.outline_parts, "section"),
        (links.link_parts, "section"),
        (diagram.glance, "page"),
        (diagram.look_closely, "page"),
        (diagram.scale_diagram, "glance"),
        (diagram.deskew_diagram, "glance"),
        (diagram.rescale_diagram, "layers"),
        (diagram.separate_layers, "diagram"),
        (diagram.thin_strokes, "diagram"),
        (graphics.remove_text, "strokes"),
        (segments.locate_symbols, "layers"),
        (segments.locate_on_slants, "layers"),
        (segments.join_pieces, "layers"),
        (segments.segment_by_density, "graphics"),
        (segments.close_into_blobs, "graphics"),
        (segments.search_spaces, "graphics"),
        (search.search_own_symbols, "graphics"),
        (classify.compare_features, "diagram"),
        (classify.compare_moments, "segment"),
        (classify.raise_look_alikes, "component"),
        (bubbles.find_bubbles, "fit"),
        (structure.fit_structure, "component"),
        (labels.read_labels, "script"),
        (labels.label_wires, "mesh"),
        (wires.trace_wires, "graphics"),
        (nodes.parse_nodes, "wiring"),
        (nets.find_islands, "mesh"),
        (nets.join_nets, "mesh"),
        (texts.find_texts, "lettering"),
        (strokes.set_text_aside, "tracing"),
        (strokes.grow_strokes, "artwork"),
        (strokes.project_lines, "artwork"),
        (strokes.compare_strokes, "artwork"),
        (patterns.find_dashes, "artwork"),
        (patterns.find_hatching, "artwork"),
        (drafting.draft_entities, "artwork"),
        (assembly.correct_number, "correction"),
        (assembly.correct_tips, "callout"),
        (assembly.correct_part, "part"),
        (circuit.correct_component, "correction"),
        (circuit.correct_meeting, "correction"),
        (circuit.correct_pin, "correction"),
        (circuit.correct_wire, "correction"),
    )
}
