"""Starts the command that is installed with the module."""

import os
import sys


def main() -> None:
    command = os.path.join(os.path.dirname(__file__), "bin", "elsat")
    os.execv(command, ["elsat", *sys.argv[1:]])


if __name__ == "__main__":
    main()
