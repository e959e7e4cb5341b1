"""What a final condition looks at, and the term that it stands for. C tests and assembly tests share it."""

from collections.abc import Callable, Iterable, Mapping

from litmusgen.c import tree
from litmusgen.c.printer import print_place
from litmusgen.ir import terms
from litmusgen.ir.terms import Term


def places_in(nodes: Iterable[tree.Node], order: Mapping[str, int] | None = None) -> dict[str, tree.Place]:
    """By their keys, as herd7 sorts them: registers by thread and by that order or by name, then locations by name."""
    found = {print_place(node): node for node in nodes if type(node) is tree.Place}
    positions = [
        (place.thread is None, place.thread, order.get(key.partition(":")[2], 0) if order else 0, key)
        for key, place in found.items()
    ]
    return {key: found[key] for _, _, _, key in sorted(positions)}


def proposition_term(proposition: tree.Proposition, equality: Callable[[tree.Equation], Term]) -> Term:
    """`equality` gives the term that says that the two sides are equal."""
    if isinstance(proposition, tree.Equation):
        return equality(proposition) if proposition.equal else terms.is_false(equality(proposition))
    if isinstance(proposition, tree.Negation):
        return terms.is_false(proposition_term(proposition.operand, equality))
    operands = [proposition_term(each, equality) for each in proposition.operands]
    return terms.joined("&" if proposition.operator == "and" else "|", operands)
