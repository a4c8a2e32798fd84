"""Where the built-in knowledge and grammars are: inside the wheel, or at the top of a checkout."""

from pathlib import Path


def shipped(folder: str) -> Path:
    package = Path(__file__).parent
    return package / folder if (package / folder).is_dir() else package.parent / folder
