"""Exceptions and warnings, with their places."""

import re

# The library words its advice for the command line.
_ADVICE = {"--list-gaps": "gaps()", "--explain-clash": "explain_clash()",
           "--diagnose": "diagnose()", "--all-roots": "diagnose(all_roots=True)",
           "--ignore-missing-imports": "ignore_missing_imports=True",
           "--expand-macros": "expand_macros=True", "--allow-equivalent": "allow_equivalent=True",
           "--catalog": "the option catalog", "--limit": "the limit",
           "--ontology-iri": "ontology_iri", "--version-iri": "version_iri",
           "--base-iri": "base_iris"}


def reworded(text: str) -> str:
    text = re.sub(r"--logic (\w+) covers", r'logic="\1" covers', text)
    return re.sub(r"--[a-z-]+", lambda flag: _ADVICE.get(flag[0], flag[0]), text)


class _Placed(Exception):
    __module__ = "elsat"

    def __init__(self, message: str, file: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(message, file, line, column)
        self.message: str = reworded(message)
        self.file: str | None = file or None
        self.line: int | None = line or None
        self.column: int | None = column or None

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.message}" if self.file else self.message


class Error(_Placed):
    """Bad input or a bad question. It has .message, and .file, .line and .column, or None."""
    __module__ = "elsat"


class Undecided(Error):
    """The question stays open: it met a limit, or is beyond the logic."""
    __module__ = "elsat"


class Inconsistent(Error):
    """The ontology is inconsistent, so there is no hierarchy to ask about."""
    __module__ = "elsat"


class CheckFailed(Error):
    """A reasoned release was not written. The message names the suspects."""
    __module__ = "elsat"


class InputWarning(_Placed, UserWarning):
    """Something doubtful in the input or the question, or beyond the logic. It has a place too."""
    __module__ = "elsat"
