"""Loading, and the questions that can be asked."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Iterable, Iterator
from typing import Any, Literal, TypeVar

from . import _core, _files, _rows
from ._errors import InputWarning
from ._files import Path
from ._reports import Axiom, Diagnosis, Explanation
from ._rows import Edge, Entity

Name = str | Entity
Weight = Literal["fuzzy", "probability", "access", "sources", "cost", "confidence", "count"]
Result = TypeVar("Result")


def _text(value: str | Entity | Axiom) -> str:
    if isinstance(value, Entity):
        return f"<{value.iri}>"
    if isinstance(value, Axiom):
        return value.source
    if not isinstance(value, str):
        raise TypeError(f"expected a string, not {type(value).__name__}")
    return value


def _texts(values: Name | Iterable[Name]) -> list[str]:
    return [_text(one) for one in ([values] if isinstance(values, (str, Entity)) else values)]


def _explaining(limit: int | None, repairs: bool, proof: bool, weigh: str | None,
                weight_property: str | None) -> _core.Explaining:
    if limit is not None and limit < 0:
        raise ValueError("limit cannot be negative")
    if weight_property and not weigh:
        raise ValueError("weight_property goes with weigh")
    return _core.Explaining(limit or 0, bool(repairs), bool(proof), weigh or "",
                            weight_property or "")


class Reasoner:
    """A loaded input, which load() and loads() give. It reasons when a question first needs it.

    A name is an IRI, an id, a label or an Entity. Where a class is expected, an expression in
    Manchester syntax will do too. An axiom is in Manchester or functional syntax.

    Calls from several threads take turns. Ctrl-C cancels a call, and the reasoner stays usable.
    """

    def __init__(self, handle: _core.Handle) -> None:
        if not isinstance(handle, _core.Handle):
            raise TypeError("a reasoner is made by elsat.load() or elsat.loads()")
        self._handle = handle

    def _call(self, task: Callable[..., Result], *arguments: object, depth: int = 3) -> Result:
        try:
            return task(*arguments)
        finally:
            for warning in self._handle.take_warnings():
                warnings.warn(InputWarning(*warning), stacklevel=depth)

    @property
    def timeout(self) -> float | None:
        """The seconds after which a call raises Undecided, or None. It may be changed."""
        return self._handle.timeout or None

    @timeout.setter
    def timeout(self, seconds: float | None) -> None:
        if seconds is not None and not seconds > 0:
            raise ValueError("timeout must be positive, or None")
        self._handle.timeout = seconds or 0

    def close(self) -> None:
        """Frees the memory now. Results stay valid, and further questions raise Error."""
        self._handle.close()

    def __enter__(self) -> Reasoner:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def classify(self) -> None:
        """Computes the class hierarchy, or after edits brings it up to date."""
        self._call(self._handle.classify)

    def classes(self) -> list[Entity]:
        """All named classes but owl:Thing and owl:Nothing. Every such list is sorted by IRI."""
        return _rows.entities(self._call(self._handle.classes))

    def unsatisfiable(self) -> list[Entity]:
        """The classes that can have no instance."""
        return _rows.entities(self._call(self._handle.unsatisfiable))

    def superclasses(self, expression: Name, *, direct: bool = False) -> list[Entity]:
        """The classes strictly above it, owl:Thing among them."""
        return _rows.entities(
            self._call(self._handle.superclasses, _text(expression), bool(direct)))

    def subclasses(self, expression: Name, *, direct: bool = False) -> list[Entity]:
        """The satisfiable classes strictly below it."""
        return _rows.entities(self._call(self._handle.subclasses, _text(expression), bool(direct)))

    def equivalents(self, expression: Name) -> list[Entity]:
        """The other classes that are equivalent to it."""
        return _rows.entities(self._call(self._handle.equivalents, _text(expression)))

    def instances(self, expression: Name, *, direct: bool = False) -> list[Entity]:
        """The named individuals in it. The direct ones are in none of its subclasses."""
        return _rows.entities(self._call(self._handle.instances, _text(expression), bool(direct)))

    def types(self, individual: Name, *, direct: bool = False) -> list[Entity]:
        """The classes that an individual is in."""
        return _rows.entities(self._call(self._handle.types, _text(individual), bool(direct)))

    def hierarchy(self, *, direct: bool = False) -> Iterator[Edge]:
        """Each rdfs:subClassOf and owl:equivalentClass between two classes.

        An unsatisfiable class has one edge, to owl:Nothing.
        """
        return _rows.edges(self._call(self._handle.hierarchy, bool(direct)))

    def relations(self, *properties: Name, direct: bool = False) -> Iterator[Edge]:
        """Each `subject SubClassOf predicate some object`, for these properties or for all.

        The direct ones are those that do not follow from the others and the hierarchies.
        """
        return _rows.edges(self._call(self._handle.relations, _texts(properties), bool(direct)))

    def property_assertions(self) -> Iterator[Edge]:
        """All that follows of how named individuals are related, and of their data values."""
        return _rows.edges(self._call(self._handle.property_assertions))

    def derive(self, predicate: str) -> Iterator[Any]:
        """All that a rule file derives of a predicate, as named tuples with its variables.

        A column that holds only integers has int, and any other str.
        """
        return _rows.rows(self._call(self._handle.derive, _text(predicate)))

    def is_consistent(self) -> bool:
        """Whether the input is free of contradiction."""
        return self._call(self._handle.is_consistent)

    def is_satisfiable(self, expression: Name) -> bool:
        """Whether it can have an instance."""
        return self._call(self._handle.is_satisfiable, _text(expression))

    def entails(self, axiom: Name | Axiom, sup: Name | None = None, /) -> bool:
        """Whether an axiom follows. It raises Undecided if the axiom is beyond the logic.

        With two arguments: whether the first is under the second, or a rule file's goal holds.
        """
        if sup is None:
            return self._call(self._handle.entails, _text(axiom))
        return self._call(self._handle.holds, _text(axiom), _text(sup))

    def gaps(self) -> list[str]:
        """Each kind of construct that is beyond the logic, with the place of its first use."""
        return self._call(self._handle.gaps)

    def explain(self, sub: Name, sup: Name, /, *, limit: int | None = 5, repairs: bool = False,
                proof: bool = False, weigh: Weight | None = None,
                weight_property: str | None = None) -> Explanation:
        """Why a class or an individual is under a class, or why a rule file's goal holds.

        limit: the most justifications, and the most repairs. None gives all.
        weigh, weight_property: a kind of weight, and the annotation or column that has it.
        """
        asked = _explaining(limit, repairs, proof, weigh, weight_property)
        return Explanation(self._call(self._handle.explain, [_text(sub), _text(sup)], asked))

    def explain_clash(self, *, limit: int | None = 5, repairs: bool = False, proof: bool = False,
                      weigh: Weight | None = None, weight_property: str | None = None
                      ) -> Explanation:
        """Why the input is inconsistent. The options are those of explain()."""
        asked = _explaining(limit, repairs, proof, weigh, weight_property)
        return Explanation(self._call(self._handle.explain, [], asked))

    def diagnose(self, *, all_roots: bool = False) -> Diagnosis:
        """The axioms that most likely make classes unsatisfiable, or the ontology inconsistent.

        Without all_roots, failures that reach much of a large ontology are judged from a sample.
        """
        return Diagnosis(self._call(self._handle.diagnose, bool(all_roots)))

    def add(self, *axioms: str | Axiom) -> bool:
        """Adds all of the axioms, or after an error none. Returns whether any was new.

        A new entity is given by its IRI or id. With a rule file, an axiom is a fact.
        """
        return self._call(self._handle.edit, [_text(one) for one in axioms], True)

    def remove(self, *axioms: str | Axiom) -> bool:
        """Removes stated axioms, whatever their annotations. Returns whether any was there."""
        return self._call(self._handle.edit, [_text(one) for one in axioms], False)

    def write(self, path: Path, *, format: str | None = None, reason: bool = False,
              materialize: Name | Iterable[Name] = (), annotate_inferred: bool = False,
              allow_equivalent: bool = False, relax: bool = False, definitions_only: bool = False,
              reduce: bool = False, ignore_subproperties: bool = False,
              base_iris: str | Iterable[str] = (), keep_imports: bool = False,
              ontology_iri: str | None = None, version_iri: str | None = None) -> None:
        """Writes the ontology with its edits. The options are those of the command's --convert.

        With reason, it adds the inferred edges, or raises CheckFailed and writes nothing. The
        extension chooses the format, and .gz compresses it. The reasoner's axioms stay as they are.
        """
        asked = _core.Writing()
        asked.path = _files.encoded(path).decode(errors="replace")
        asked.format, asked.reason = format or "", bool(reason)
        asked.materialized, asked.base_iris = _texts(materialize), _texts(base_iris)
        asked.annotate_inferred = bool(annotate_inferred)
        asked.allow_equivalent, asked.keep_imports = bool(allow_equivalent), bool(keep_imports)
        asked.relax, asked.definitions_only = bool(relax), bool(definitions_only)
        asked.reduce, asked.ignore_subproperties = bool(reduce), bool(ignore_subproperties)
        asked.ontology_iri, asked.version_iri = ontology_iri or "", version_iri or ""
        if (asked.materialized or annotate_inferred or allow_equivalent) and not reason:
            raise ValueError("materialize, annotate_inferred and allow_equivalent go with reason")
        if (definitions_only and not relax) or (ignore_subproperties and not reduce):
            raise ValueError("definitions_only goes with relax, ignore_subproperties with reduce")
        _files.replace(path, self._call(self._handle.write, asked))


def _open(paths: Iterable[Path], text: bytes | None, logic: Path | None, strict: bool,
          threads: int | None, timeout: float | None, catalog: Path | None,
          ignore_missing_imports: bool, expand_macros: bool, language: str | None,
          annotations: bool) -> Reasoner:
    if threads is not None and not 1 <= threads <= 1024:
        raise ValueError("threads must be from 1 to 1024, or None")
    options = _core.Loading()
    options.threads, options.language = threads or 0, language or ""
    options.ignore_missing_imports = bool(ignore_missing_imports)
    options.expand_macros, options.labels_only = bool(expand_macros), not annotations
    reasoner = Reasoner(_core.Handle())
    reasoner.timeout = timeout
    reasoner._call(reasoner._handle.load, [_files.encoded(path) for path in paths], text,
                   _files.encoded(logic or ""), _files.encoded(catalog or ""), options,
                   bool(strict), depth=4)
    return reasoner


def load(path: Path, /, *more: Path, logic: Path | None = None, strict: bool = False,
         threads: int | None = None, timeout: float | None = None, catalog: Path | None = None,
         ignore_missing_imports: bool = False, expand_macros: bool = False,
         language: str | None = None, annotations: bool = False) -> Reasoner:
    """Reads files as one input, with their imports. The options are those of the command.

    logic: a name such as "el" or "dl", or the path of a rule file or a plugin.
    strict: raise Undecided where an answer may be incomplete, instead of warning.
    timeout: the most seconds for this call, and for each later one.
    annotations: keep all annotations at once. Otherwise write() reads the files again for them.
    """
    for one in path, *more:
        if one != "-":
            os.stat(one)
    return _open((path, *more), None, logic, strict, threads, timeout, catalog,
                 ignore_missing_imports, expand_macros, language, annotations)


def loads(text: str | bytes, /, *, name: Path = "<string>", logic: Path | None = None,
          strict: bool = False, threads: int | None = None, timeout: float | None = None,
          catalog: Path | None = None, ignore_missing_imports: bool = False,
          expand_macros: bool = False, language: str | None = None) -> Reasoner:
    """Like load(), for a document in memory. It is treated as a file of that name would be."""
    if not isinstance(text, (str, bytes)):
        raise TypeError(f"expected a document as str or bytes, not {type(text).__name__}")
    return _open([name], text.encode() if isinstance(text, str) else text, logic, strict, threads,
                 timeout, catalog, ignore_missing_imports, expand_macros, language, True)
