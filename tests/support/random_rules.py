"""Random rules over a few small numbers, and their instances."""

import itertools
import math
import operator

VALUES = range(4)
AXIOMS, ASSERTIONS = {"e": 2, "f": 2, "u": 1}, {"p": 2, "q": 2, "r": 1}
HEAD = ("elsat-rules 1 input facts axioms e(X, Y). f(X, Y). u(X).\n"
        "signature p(X, Y). q(X, Y). r(X). goal p rules\n")
SIGNS = {"=": operator.eq, "!=": operator.ne, "<": operator.lt, "<=": operator.le,
         ">": operator.gt, ">=": operator.ge}


def value(term, values):
    """A term is a variable, a number, or a tuple of an operator and two terms."""
    if isinstance(term, tuple):
        a, b = value(term[1], values), value(term[2], values)
        return {"+": a + b, "-": a - b, "*": a * b, "%": math.fmod(a, b or 1)}[term[0]]
    return values.get(term, term)


def spell(term, space):
    if not isinstance(term, tuple):
        return str(term)
    return f"({spell(term[1], space)}{space}{term[0]}{space}{spell(term[2], space)})"


class Rule:
    def __init__(self, pick, name, start):
        def atom(arities):
            predicate = pick.choice(list(arities))
            return predicate, [pick.choice([*"XYZW", *"XYZ", 1]) for _ in range(arities[predicate])]

        def term():
            return pick.choice([*known, *known, pick.choice(VALUES)])

        def sum_():
            return pick.choice([term(), (pick.choice("+-*"), term(), term())])

        self.name = name
        self.premises = [atom(AXIOMS if start else AXIOMS | ASSERTIONS)
                         for _ in range(1 if start else pick.randint(1, 3))]
        self.conditions = [atom(AXIOMS | ASSERTIONS) for _ in range(pick.choice([0, 0, 0, 1, 2]))]
        known = self.variables = sorted({one for _, terms in self.premises + self.conditions
                                         for one in terms if isinstance(one, str)})
        self.tests = [(pick.choice([*SIGNS, "=", "="]), sum_(), sum_())
                      for _ in range(pick.choice([0, 0, 1, 2]))]
        predicate = pick.choice("ppqr")
        self.head = predicate, [
            term() if pick.random() < 0.8 else ("%", ("+", term(), term()), len(VALUES))
            for _ in range(ASSERTIONS[predicate])]
        self.space = pick.choice(["", " "])

    def __str__(self):
        def atom(one):
            return f"{one[0]}({', '.join(spell(term, self.space) for term in one[1])})"

        when = [*map(atom, self.conditions), *(self.space.join(
            [spell(a, self.space), sign, spell(b, self.space)]) for sign, a, b in self.tests)]
        return (f"{self.name}: {', '.join(map(atom, self.premises))} -> {atom(self.head)}"
                + (f" when {', '.join(when)}" if when else "") + ".\n")

    def instances(self, known):
        for chosen in itertools.product(VALUES, repeat=len(self.variables)):
            values = dict(zip(self.variables, chosen))
            head, *body = [(name, *(int(value(term, values)) for term in terms))
                           for name, terms in [self.head, *self.premises, *self.conditions]]
            if known.issuperset(body) and all(SIGNS[sign](value(a, values), value(b, values))
                                              for sign, a, b in self.tests):
                yield head, self.name, tuple(body[:len(self.premises)])
