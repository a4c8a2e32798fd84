"""Every kind of hypothesis and every knowledge source in this package, under the names that rules use."""

from importlib import import_module
from pkgutil import walk_packages

from arsad import sources
from arsad.engine.repertoire import gather
from arsad.sources.sheet.hypotheses import Context, GivenCorrection, Page

REPERTOIRE = gather(
    (import_module(found.name) for found in walk_packages(sources.__path__, f"{sources.__name__}.")),
    given=(Page, GivenCorrection, Context),
)
