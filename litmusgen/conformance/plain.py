"""Rewrites a test in the part of the language that herd7 reads, or says what herd7 cannot express."""

from __future__ import annotations

import re
from functools import partial

from litmusgen.assembly.tree import AssemblyTest
from litmusgen.c import tree, typed
from litmusgen.c.check import check
from litmusgen.c.primitives import CONSTANTS, ORDERS
from litmusgen.c.respelling import Use, resolved, respelled
from litmusgen.c.rewriting import applied, declared_names, rewritten
from litmusgen.errors import UnsupportedError
from litmusgen.ir.program import Order
from litmusgen.records import replace

_WITHOUT_ORDER = re.compile(r"atomic_(load|store|exchange|fetch_(add|sub|and|or|xor)|compare_exchange_(strong|weak))")
_C_FUNCTIONS = re.compile(rf"{_WITHOUT_ORDER.pattern}_explicit|atomic_thread_fence")
# Those that the macros of Linux 6.12 define.
_KERNEL_FUNCTIONS = re.compile(
    r"(READ|WRITE)_ONCE|smp_\w+|barrier|spin_\w+"
    r"|rcu_(read_lock|read_unlock|assign_pointer|dereference)|synchronize_rcu(_expedited)?|\w*srcu\w*"
    r"|atomic_(read(_acquire)?|set(_release)?|add|sub|inc|dec|(sub|inc|dec)_and_test|add_negative)"
    r"|((atomic_)?(cmp)?xchg|atomic_(fetch_(add|sub|inc|dec)|(add|sub|inc|dec)_return))(_relaxed|_acquire|_release)?"
)
_TYPES = ("int", "atomic_int", "atomic_t", "spinlock_t", "struct srcu_struct")
_OPERATORS = ("+", "-", "*", "/", "&", "|", "^", "==", "!=", "<", "<=", ">", ">=")
_ORDER_IN_NAME = re.compile(_WITHOUT_ORDER.pattern + r"|(load|store|fetch_and_add)_(?!dependent_release)\w+|\w+_fence")


def plain_test(test: tree.Test) -> tree.Test:
    """The same program. Raises `UnsupportedError` with the name of the first construct that is in the way."""
    if isinstance(test, AssemblyTest):
        return test
    if test.structs or test.helpers:
        raise UnsupportedError("structs" if test.structs else "helper functions")
    _refuse_declarations(test)
    shared = {each.name: each.type for each in test.initial if each.thread is None}
    threads = tuple(_thread(thread, shared) for thread in check(resolved(test)).threads)
    plain = replace(test, initial=tuple(map(_initial, test.initial)), threads=threads)
    _refuse_code(plain)
    return plain


def _initial(declaration: tree.Declaration) -> tree.Declaration:
    value = declaration.initializer or tree.Number(0)
    if isinstance(value, tree.Unary) and value.operator == "&":
        value = value.operand
    if not isinstance(value.operand if isinstance(value, tree.Unary) else value, tree.Name | tree.Number):
        raise UnsupportedError("computed initial values")
    return replace(declaration, type=None, initializer=value)


def _thread(thread: typed.Function, shared: dict[str, tree.TypeName | None]) -> tree.Function:
    """A thread reaches a location only through a parameter, so each global that it names becomes one."""
    syntax, nodes = thread.syntax, list(typed.walk(thread.body))
    if any(isinstance(node, typed.Indirect) and node.order is Order.SEQ_CST for node in nodes):
        raise UnsupportedError("operators on atomic objects")
    if declared_names(syntax.body) & shared.keys():
        raise UnsupportedError("a local with the name of a global")
    own = set(map(id, tree.walk(syntax.body)))
    uses = [node for node in nodes if isinstance(node, typed.GlobalAddress) and id(node.syntax) in own]
    added = [
        tree.Declaration(name, tree.PointerType(shared[name] or tree.NamedType("int")))
        for name in sorted({each.name for each in uses})
    ]
    body = rewritten(syntax.body, partial(applied, "*"), only=[each.syntax for each in uses])
    return rewritten(replace(syntax, parameters=(*syntax.parameters, *added), body=body), _plainer)


def _plainer(node: tree.Node) -> tree.Node:
    match node:
        case tree.Unary("&", operand):
            return applied("&", operand)
        case tree.Name(name) if name in CONSTANTS:
            return tree.Number(CONSTANTS[name])
        case tree.Number(value) if value < 1 << 31:
            return replace(node, hexadecimal=False)
        case tree.Call(function) if (use := Use.of(node)) and not use.kernel and _ORDER_IN_NAME.fullmatch(function):
            return respelled(node, use.order, failure=use.primitive.failure) or node
        case tree.NamedType(name):  # herd7 takes an access to be atomic from its spelling alone
            return tree.NamedType("atomic_int" if name == "int" and "_Atomic" in node.qualifiers else name)
        case tree.PointerType(target):
            return tree.PointerType(target)
    return node


def _refuse_declarations(test: tree.Test) -> None:
    for node in tree.walk(test):
        match node:
            case tree.Declaration(marked=True):
                raise UnsupportedError("dependency marks")
            case tree.Declaration(storage=storage) if storage:
                raise UnsupportedError(f"{storage} variables")
            case tree.FunctionType():
                raise UnsupportedError("function pointers")
            case tree.ArrayType() | tree.Index() | tree.InitializerList():
                raise UnsupportedError("arrays")
            case tree.NamedType(name) if name not in _TYPES:
                raise UnsupportedError(f"the type {name}")


def _refuse_code(test: tree.Test) -> None:
    nodes = list(tree.walk(test.threads))
    for node in nodes:
        if construct := _foreign(node):
            raise UnsupportedError(construct)
    statements = {id(node.expression) for node in nodes if isinstance(node, tree.ExpressionStatement)}
    if any(isinstance(node, tree.Assign) and id(node) not in statements for node in nodes):
        raise UnsupportedError("an assignment inside an expression")
    functions = [node.function for node in nodes if isinstance(node, tree.Call)]
    if not any(all(map(dialect.fullmatch, functions)) for dialect in (_C_FUNCTIONS, _KERNEL_FUNCTIONS)):
        raise UnsupportedError("C's atomics beside RCU, locks or the kernel's primitives")


def _foreign(node: tree.Node) -> str | None:
    match node:
        case tree.Call(function) if not (_C_FUNCTIONS.fullmatch(function) or _KERNEL_FUNCTIONS.fullmatch(function)):
            return function
        case tree.Call("atomic_load_explicit", arguments) if len(arguments) > 2:
            return "dependency marks"
        case tree.Name(name) if ORDERS.get(name) in (Order.LOAD_STORE, Order.LOAD_LOAD):
            return name
        case tree.Unary("*") | tree.Unary("-", tree.Number()) | tree.Assign("="):
            return None
        case tree.Binary(operator) if operator in _OPERATORS:
            return None
        case tree.Unary(operator) | tree.Binary(operator) | tree.Postfix(operator) | tree.Assign(operator):
            return f"the operator {operator}"
        case tree.StatementExpression():
            return "statement expressions"
        case tree.Conditional() | tree.SizeOf():
            return "the operator " + ("sizeof" if isinstance(node, tree.SizeOf) else "?:")
        case tree.Number() if node.suffix or node.value > 1 << 31:
            return "constants of a type other than int"
        case tree.Loop(kind) | tree.Jump(kind) if kind != "while":
            return f"the statement {kind}"
    return None
