"""Errors that users can act on. Each owns its exit code."""

EXIT_FINDINGS = 1


class ArsadError(Exception):
    """Base of every error that arsad raises on purpose. Its text is one line for the user."""

    exit_code = 2


class InputError(ArsadError):
    """A drawing or a result file cannot be read."""

    exit_code = 3


class KnowledgeError(ArsadError):
    """A rule file, a vocabulary or a text model is wrong."""

    exit_code = 4


class FileFault(KnowledgeError):
    """The same, with the place in the file."""

    def __init__(self, path: object, line: int, cause: str, column: int | None = None) -> None:
        super().__init__(f"{path}:{line}{f':{column}' if column else ''}: {cause}")
        self.path, self.line, self.cause, self.column = str(path), line, cause, column

    def __reduce__(self) -> tuple[type, tuple[object, ...]]:
        return FileFault, (self.path, self.line, self.cause, self.column)


class OutputError(ArsadError):
    """A result cannot be written."""

    exit_code = 5


class Interrupted(ArsadError):
    """Ctrl-C."""

    exit_code = 130
