"""Prints a syntax tree as text that parses back to an equal tree."""

import re
from collections.abc import Iterable

from litmusgen.c import tree, words

_COMMA, _ASSIGNMENT, _CONDITIONAL, _PREFIX, _POSTFIX = 1, 2, 3, 14, 15
_MARK = "_Carries_dependency "


def print_c(test: tree.Test) -> str:
    if isinstance(test, tree.TranslationUnit):
        return _translation_unit(test)
    functions = [line for function in (*test.helpers, *test.threads) for line in ("", print_function(function))]
    return print_frame(test, "C", [*functions, ""])


def _translation_unit(unit: tree.TranslationUnit) -> str:
    lines = [f"/* {each.replace('*/', '* /')} */" for each in unit.comments]
    lines += [f"#include <{name}.h>" for name in ("assert", "pthread", "stdatomic", "stdbool", "stdint", "stdlib")]
    lines += ["", *map(print_struct, unit.structs)]
    lines += [_head(each) + ";" for each in unit.helpers if each.name != "main"]
    lines += [print_declaration(each) + ";" for each in unit.initial]
    return "\n".join([*lines, *(line for each in unit.helpers for line in ("", print_function(each))), ""])


def print_frame(test: tree.Test, language: str, code: Iterable[str]) -> str:
    lines = [f"{language} {test.name}", *test.metadata, *map(_comment, test.comments)]
    initial = [*map(print_struct, test.structs), *(print_declaration(each) + ";" for each in test.initial)]
    lines += ["{", *(f"\t{line}" for line in initial), "}"] if initial else ["{}"]
    lines += code
    if test.locations:
        lines.append(f"locations [{'; '.join(map(print_place, test.locations))}]")
    if test.filter is not None:
        lines.append(f"filter ({print_proposition(test.filter)})")
    lines.append(f"{test.quantifier} ({print_proposition(test.condition)})")
    return "\n".join(lines) + "\n"


def _comment(text: str) -> str:
    # herd7 nests on every `(*`, so neither bracket may stay whole inside a comment.
    text = re.sub(r"\((?=\*)|\*(?=\))", r"\g<0> ", text)
    before = "" if text[:1].isspace() else " "
    after = "" if text[-1:].isspace() else " "
    return f"(*{before}{text}{after}*)"


def print_struct(struct: tree.StructDefinition) -> str:
    return f"{struct.type_name} {{ {''.join(print_declaration(field) + '; ' for field in struct.fields)}}};"


def print_function(function: tree.Function) -> str:
    return "\n".join([_head(function), *print_statement(function.body)])


def _head(function: tree.Function) -> str:
    head = f"{function.name}({', '.join(map(print_declaration, function.parameters))})"
    if function.returns is None:
        return head
    storage = "extern " if function.extern else "" if function.name == "main" else "static "
    return storage + (_MARK if function.marked else "") + print_type(function.returns, head)


def print_type(type_name: tree.TypeName, declared: str = "") -> str:
    """C's inside-out declarator: the type wrapped around the declared name."""
    match type_name:
        case tree.NamedType(name, qualifiers):
            return " ".join([*qualifiers, name, declared]).rstrip()
        case tree.TypeOf(operand, qualifiers):
            return " ".join([*qualifiers, f"typeof({print_expression(operand)})", declared]).rstrip()
        case tree.PointerType(target, qualifiers):
            return print_type(target, "*" + " ".join([*qualifiers, declared]).rstrip())
        case tree.ArrayType(element, length):
            declared = f"({declared})" if declared.startswith("*") else declared
            return print_type(element, f"{declared}[{print_expression(length, _ASSIGNMENT) if length else ''}]")
        case tree.FunctionType(returns, parameters):
            return print_type(returns, f"({declared})({', '.join(map(print_type, parameters)) or 'void'})")


def print_declaration(declaration: tree.Declaration, with_specifiers: bool = True) -> str:
    text = declaration.name if declaration.thread is None else f"{declaration.thread}:{declaration.name}"
    if declaration.part is not None:
        text = f"[{print_expression(declaration.part)}]"
    elif declaration.type is not None:
        base = next(each for each in tree.walk(declaration.type) if isinstance(each, tree.NamedType | tree.TypeOf))
        text = print_type(declaration.type, text)
        if declaration.alignment:
            text = f"_Alignas({print_expression(declaration.alignment)}) {text}"
        if with_specifiers:
            text = f"{declaration.storage} ".lstrip() + (_MARK if declaration.marked else "") + text
        else:
            text = text.removeprefix(print_type(base) + " ") + (" [[carries_dependency]]" if declaration.marked else "")
    if declaration.width is not None:
        text += f" : {print_expression(declaration.width, _CONDITIONAL + 1)}"
    if declaration.initializer is not None:
        text += " = " + _initializer(declaration.initializer)
    return text


def _initializer(initializer: tree.Expr | tree.InitializerList) -> str:
    if not isinstance(initializer, tree.InitializerList):
        return print_expression(initializer, _ASSIGNMENT)
    items = []
    for designators, item in initializer.items:
        path = "".join(
            f".{each}" if isinstance(each, str) else f"[{print_expression(each)}]" for each in designators or ()
        )
        items.append(f"{path} = {_initializer(item)}" if path else _initializer(item))
    return f"{{ {', '.join(items)} }}"


def print_statement(statement: tree.Statement) -> list[str]:
    match statement:
        case tree.Declaration():
            return [print_declaration(statement) + ";"]
        case tree.ExpressionStatement(expression):
            return [print_expression(expression) + ";"]
        case tree.Jump(kind, value):
            return [f"{kind} {print_expression(value)};" if value else f"{kind};"]
        case tree.Block():
            return ["{", *_inside(statement), "}"]
        case tree.Switch(value, body):
            return [f"switch ({print_expression(value)}) {{", *_inside(body), "}"]
        case tree.Case(value):
            return [f"case {print_expression(value, _CONDITIONAL)}:;" if value else "default:;"]
        case tree.Label(name):
            return [f"{name}:;"]
        case tree.Goto(label):
            return [f"goto {label};"]
        case tree.If(condition, then, otherwise):
            rest = ["} else {", *_inside(otherwise)] if otherwise else []
            return [f"if ({print_expression(condition)}) {{", *_inside(then), *rest, "}"]
        case tree.Loop(kind, condition, body, start, step):
            test = print_expression(condition) if condition else ""
            if kind == "do":
                return ["do {", *_inside(body), f"}} while ({test});"]
            if kind == "for":
                test = f"{_loop_start(start)}; {test}; {print_expression(step) if step else ''}"
            return [f"{kind} ({test}) {{", *_inside(body), "}"]


def _inside(block: tree.Block) -> list[str]:
    return [f"\t{line}" for statement in block.statements for line in print_statement(statement)]


def _loop_start(start: tuple[tree.Declaration | tree.ExpressionStatement, ...]) -> str:
    parts = []
    for position, part in enumerate(start):
        if isinstance(part, tree.ExpressionStatement):
            parts.append(print_expression(part.expression))
        elif position or len(start) == 1 or not part.marked:
            parts.append(print_declaration(part, with_specifiers=position == 0))
        else:  # a mark among the specifiers would spread to the other names
            whole, declarator = (print_declaration(part, each) for each in (True, False))
            parts.append(re.split(rf"\*|\b{part.name}\b", whole.removeprefix(_MARK))[0] + declarator)
    return ", ".join(parts)


def print_expression(expression: tree.Expr, context: int = _COMMA) -> str:
    """`context` is the weakest precedence that needs no brackets here."""
    text, level = _expression(expression)
    return f"({text})" if level < context else text


def _expression(expression: tree.Expr) -> tuple[str, int]:
    show = print_expression
    if isinstance(expression, tree.Name):  # the commonest two, for which `match` is slow
        return expression.name, _POSTFIX
    if isinstance(expression, tree.Number):
        return (hex if expression.hexadecimal else str)(expression.value) + expression.suffix, _POSTFIX
    match expression:
        case tree.Call(function, arguments):
            return f"{function}({', '.join(show(each, _ASSIGNMENT) for each in arguments)})", _POSTFIX
        case tree.IndirectCall(pointer, arguments):
            return f"{show(pointer, _POSTFIX)}({', '.join(show(each, _ASSIGNMENT) for each in arguments)})", _POSTFIX
        case tree.StatementExpression(body):
            return f"({' '.join(map(str.strip, print_statement(body)))})", _POSTFIX
        case tree.Member(base, name, arrow):
            return f"{show(base, _POSTFIX)}{'->' if arrow else '.'}{name}", _POSTFIX
        case tree.Index(base, index):
            return f"{show(base, _POSTFIX)}[{show(index)}]", _POSTFIX
        case tree.Postfix(operator, operand):
            return show(operand, _POSTFIX) + operator, _POSTFIX
        case tree.Unary(operator, operand):
            text = show(operand, _PREFIX)
            return operator + (" " if text[0] == operator[0] and text[0] in "+-&" else "") + text, _PREFIX
        case tree.Cast(type_name, operand):
            return f"({print_type(type_name)}){show(operand, _PREFIX)}", _PREFIX
        case tree.SizeOf(measured, alignment):
            text = print_type(measured) if isinstance(measured, tree.TypeName) else show(measured)
            return f"{'_Alignof' if alignment else 'sizeof'}({text})", _PREFIX
        case tree.String(data):
            letters = (chr(each) if 32 <= each < 127 and each not in b'"\\?' else f"\\{each:03o}" for each in data)
            return f'"{"".join(letters)}"', _POSTFIX
        case tree.CompoundLiteral(type_name, initializer):
            return f"({print_type(type_name)}){_initializer(initializer)}", _POSTFIX
        case tree.Unsupported():
            return "__unsupported()", _POSTFIX
        case tree.Binary(",", left, right):
            return f"{show(left)}, {show(right, _ASSIGNMENT)}", _COMMA
        case tree.Binary(operator, left, right):
            level = words.PRECEDENCE[operator]
            return f"{_operand(left, level, level)} {operator} {_operand(right, level, level + 1)}", level
        case tree.Conditional(condition, then, otherwise):
            parts = show(condition, _CONDITIONAL + 1), show(then, _ASSIGNMENT), show(otherwise, _CONDITIONAL)
            return "{} ? {} : {}".format(*parts), _CONDITIONAL
        case tree.Assign(operator, target, assigned):
            return f"{show(target, _PREFIX)} {operator} {show(assigned, _ASSIGNMENT)}", _ASSIGNMENT


def _operand(operand: tree.Expr, parent: int, context: int) -> str:
    """Bracket mixed operators too: herd7's precedences are not all C's, and compilers warn."""
    if isinstance(operand, tree.Binary) and words.PRECEDENCE.get(operand.operator) != parent:
        context = _PREFIX
    return print_expression(operand, context)


def print_place(place: tree.Place) -> str:
    """Also the key of that place in a state."""
    path = place.path.name if type(place.path) is tree.Name else print_expression(place.path)
    return path if place.thread is None else f"{place.thread}:{path}"


def print_proposition(proposition: tree.Proposition) -> str:
    if isinstance(proposition, tree.Equation):
        if not isinstance(right := proposition.right, tree.Place):
            value = print_expression(right, _PREFIX)
        else:
            value = f"[{print_place(right)}]" if right.thread is None else print_place(right)
        return f"{print_place(proposition.left)}{'=' if proposition.equal else '!='}{value}"
    if isinstance(proposition, tree.Negation):
        return "~" + _nested_proposition(proposition.operand)
    joint, empty = (" /\\ ", "true") if proposition.operator == "and" else (" \\/ ", "false")
    return joint.join(map(_nested_proposition, proposition.operands)) or empty


def _nested_proposition(proposition: tree.Proposition) -> str:
    text = print_proposition(proposition)
    return f"({text})" if isinstance(proposition, tree.Junction) and proposition.operands else text
