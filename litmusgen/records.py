"""Classes for the nodes of trees, of which a run defines many and makes millions.

They are written as dataclasses are. Importing `dataclasses`, or defining a few, takes longer than a small test does, so
these get each method when it is first called. They are frozen only for the type checker, since a frozen object is slow
to make.
"""

from __future__ import annotations

from collections.abc import Callable
from functools import cache, cached_property
from operator import attrgetter
from types import FunctionType
from typing import Any, ClassVar, TypeVar, dataclass_transform

T = TypeVar("T")
_MISSING: Any = object()


class FieldSpecifier:
    __slots__ = ("compare", "default", "default_factory", "kw_only")

    def __init__(self, default: Any, default_factory: Any = None, compare: bool = True, kw_only: bool = False) -> None:
        self.default, self.default_factory, self.compare, self.kw_only = default, default_factory, compare, kw_only


def field(
    *,
    default: Any = _MISSING,
    default_factory: Callable[[], Any] | None = None,
    compare: bool = True,
    kw_only: bool = False,
) -> Any:
    """As `dataclasses.field`."""
    return FieldSpecifier(default, default_factory, compare, kw_only)


class Record:
    """Equal by value. Each subclass needs `@record`."""

    __slots__ = ()
    compared: ClassVar[tuple[str, ...]]  # the names of the fields that equality reads
    key: ClassVar[Callable[[Any], tuple[Any, ...]]]  # gives the class, and then those fields

    def __eq__(self, other: object) -> bool:
        kind = type(self)
        return self is other or (type(other) is kind and kind.key(self) == kind.key(other))

    def __hash__(self) -> int:
        return hash(type(self).key(self))

    def __repr__(self) -> str:
        return f"{type(self).__name__}({', '.join(f'{name}={getattr(self, name)!r}' for name in self.compared)})"


class Referable:
    """For an entity that a weak reference may point to."""

    __slots__ = ("__weakref__",)


def fields_of(kind: type) -> dict[str, FieldSpecifier]:
    """Of a record or an entity, by name."""
    return getattr(kind, "_declared", {})


@dataclass_transform(eq_default=False, field_specifiers=(field,))
def entity(kind: type[T]) -> type[T]:
    """A class whose objects may change, and are equal only to themselves."""
    body, inherited = dict(vars(kind)), fields_of(kind)
    own = {name: _as_field(body.pop(name, _MISSING)) for name in kind.__annotations__}
    declared = inherited | own

    def initialize(self: T, *given: Any, **named: Any) -> None:
        made.__init__ = _initializer(declared)
        made.__init__(self, *given, **named)

    body.pop("__dict__", None)
    body.pop("__weakref__", None)
    slots = [name for name in own if name not in inherited]
    body |= {
        "__slots__": (*slots, "__dict__") if cached_property in map(type, body.values()) else tuple(slots),
        "__match_args__": tuple([name for name, each in declared.items() if not each.kw_only]),
        "__init__": initialize,
        "__replace__": replace,
        "__dataclass_fields__": _AS_DATACLASS,
        "_declared": declared,
    }
    made: Any = type(kind.__name__, kind.__bases__, body)
    return made  # type: ignore[no-any-return]


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def record(kind: type[T]) -> type[T]:
    made: Any = entity(kind)
    made.compared = tuple([name for name, each in fields_of(made).items() if each.compare])
    made.key = attrgetter("__class__", *made.compared) if made.compared else staticmethod(lambda item: (type(item),))
    return made  # type: ignore[no-any-return]


def replace(item: T, /, **changes: Any) -> T:
    """As `dataclasses.replace`, which is many times slower, for a record, an entity or a dataclass that may change."""
    kind: type = type(item)
    made: T = _copier(kind)(item)
    for name, value in changes.items():
        setattr(made, name, value)
    return made


def shallow_copy(item: T) -> T:
    """As `copy.copy`, which is several times slower, for an object with no slots."""
    twin = object.__new__(type(item))
    twin.__dict__ = vars(item).copy()
    return twin


def _as_field(default: Any) -> FieldSpecifier:
    return default if isinstance(default, FieldSpecifier) else FieldSpecifier(default)


def generated(parameters: str, lines: list[str], names: dict[str, Any]) -> Any:
    """A function with these lines, which is several times quicker than one that loops over an object's fields."""
    exec(f"def made({parameters}): {'; '.join(lines) or 'pass'}", names)
    return names["made"]


def _initializer(declared: dict[str, FieldSpecifier]) -> Any:
    positional = [name for name, each in declared.items() if not each.kw_only]
    named = [name for name, each in declared.items() if each.kw_only]
    made = [name for name, each in declared.items() if each.default_factory]
    names = positional + named
    # Compiling is slow, so classes of one shape share the work, and differ only in the names.
    code = _setter(len(names), tuple(map(names.index, made))).replace(
        co_argcount=1 + len(positional), co_kwonlyargcount=len(named), co_varnames=("self", *names)
    )
    renamed = {f"field{at}": name for at, name in enumerate(names)}
    scope = {f"make{names.index(name)}": declared[name].default_factory for name in made} | {"_missing": _MISSING}
    function = FunctionType(code.replace(co_names=tuple(map(renamed.get, code.co_names, code.co_names))), scope)
    defaults = {name: each.default for name, each in declared.items() if name in made or each.default is not _MISSING}
    function.__defaults__ = tuple([defaults[name] for name in positional if name in defaults])
    function.__kwdefaults__ = {name: defaults[name] for name in named if name in defaults}
    return function


@cache
def _setter(fields: int, made: tuple[int, ...]) -> Any:
    """The code of an initializer. `made` has the positions of the fields whose defaults come from a factory."""
    values = [
        f"make{at}() if field{at} is _missing else field{at}" if at in made else f"field{at}" for at in range(fields)
    ]
    lines = [f"self.field{at} = {value}" for at, value in enumerate(values)]
    return generated(", ".join(["self", *(f"field{at}" for at in range(fields))]), lines, {}).__code__


@cache
def _copier(kind: Any) -> Any:
    copies = [f"twin.{name} = item.{name}" for name in fields_of(kind) or kind.__dataclass_fields__]
    return generated("item", ["twin = new(kind)", *copies, "return twin"], {"new": object.__new__, "kind": kind})


@cache
def _dataclass_like(kind: type) -> Any:
    import dataclasses

    fields = (
        (name, Any, dataclasses.field(default=None, compare=each.compare)) for name, each in fields_of(kind).items()
    )
    return dataclasses.make_dataclass(kind.__name__, fields)


class _AsDataclass:
    """Lets the functions of `dataclasses` take these objects, as users' programs may have them do."""

    def __get__(self, _: object, kind: type) -> Any:
        return _dataclass_like(kind).__dataclass_fields__


_AS_DATACLASS = _AsDataclass()
