"""Installs HermiT, and gives the command that runs Peer.java."""

from pathlib import Path

from ..programs import java_peer


def command() -> list[str | Path]:
    return java_peer(Path(__file__).resolve().with_name("Peer.java"), "-Xmx4g", "-XX:+UseSerialGC")
