"""A reasoner that answers two questions: what follows from these axioms, and why?

    reasoner = elsat.load("go.obo")
    reasoner.superclasses("cell death", direct=True)
    print(reasoner.explain("cell death", "cellular process"))
"""

from ._core import version as __version__
from ._errors import CheckFailed, Error, Inconsistent, InputWarning, Undecided
from ._reasoner import Reasoner, load, loads
from ._reports import Axiom, Diagnosis, Explanation, Root, Step, Suspect
from ._rows import Edge, Entity

__all__ = ["Axiom", "CheckFailed", "Diagnosis", "Edge", "Entity", "Error", "Explanation",
           "Inconsistent", "InputWarning", "Reasoner", "Root", "Step", "Suspect", "Undecided",
           "__version__", "load", "loads"]
