"""Paths, and files that appear whole or not at all."""

import os

Path = str | os.PathLike[str]


def encoded(path: Path) -> bytes:
    name = os.fsencode(path)
    if b"\0" in name:
        raise ValueError("embedded null byte")
    return name


def replace(path: Path, content: bytes) -> None:
    """Compresses it for a name that ends in .gz. A device or a pipe is written in place."""
    if os.fspath(path).lower().endswith(".gz"):
        import gzip  # it takes as long to import as all the rest
        content = gzip.compress(content, compresslevel=6, mtime=0)
    if os.path.exists(path) and not os.path.isfile(path):
        with open(path, "wb") as file:
            file.write(content)
        return
    target = os.path.realpath(path)
    sibling = f"{target}.{os.urandom(4).hex()}.tmp"
    try:
        with open(sibling, "xb") as file:
            file.write(content)
        if os.path.exists(target):
            os.chmod(sibling, os.stat(target).st_mode)
        os.replace(sibling, target)
    finally:
        if os.path.exists(sibling):
            os.unlink(sibling)
