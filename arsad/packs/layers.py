"""A layer is the files of one pack. The built-in one comes first, and each later one lies over it."""

from __future__ import annotations

from arsad.engine.language.yaml_file import YamlFile
from arsad.resources import shipped

Layer = tuple[YamlFile, ...]


def shown_path(file: YamlFile) -> str:
    """A built-in file is shown alike wherever arsad is installed."""
    home = shipped("knowledge")
    return (file.path.relative_to(home.parent) if file.path.is_relative_to(home) else file.path).as_posix()
