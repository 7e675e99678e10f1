"""Translates the PHP-like formulas of Moodle into ours. They are parsed, and never run."""

import ast
import re
from collections.abc import Callable, Container, Mapping
from decimal import Decimal
from itertools import islice

from drillsheet.diagnostics import InputError
from drillsheet.formula.source import source_of
from drillsheet.formula.tree import Call, Name, Node, Number, walk
from drillsheet.imports.draft import number, written

MAX_LENGTH = 2000
# Moodle shows a computed value with all its digits, and students work on from those.
SHOWN_DIGITS = 12

Value = Node | list[Node]

_TOKEN = re.compile(
    r"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)|\{(?P<braced>[^{}]+)\}|(?P<name>[A-Za-z_]\w*)"
    r"|(?P<sign>\*\*|[<>=!]=|&&|\|\||[-+*/%<>()\[\],?:])|(?P<other>\S))"
)
# Python's parser reads `c ? a : b` as `c if a else b`, with the same precedence.
_IN_PYTHON = {"&&": "and", "||": "or", "?": "if", ":": "else"}
_SIGNS: dict[type[ast.AST], str] = {
    ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^", ast.And: "and", ast.Or: "or",
    ast.Eq: "==", ast.NotEq: "!=", ast.Lt: "<", ast.LtE: "<=", ast.Gt: ">", ast.GtE: ">=",
}  # fmt: skip
_SAME = "abs acos asin atan atan2 ceil cos cosh exp floor ln log10 max min round sin sinh sqrt tan tanh".split()  # noqa: SIM905
PI = Name("pi")


def literal(value: Decimal | int) -> Node:
    size = abs(Decimal(value))
    node = Number(float(size), text=written(size))
    return call("neg", node) if value < 0 else node


def call(function: str, *arguments: Node) -> Node:
    return Call(function, arguments)


def _rounded(value: Node, places: Node) -> Node:
    if isinstance(places, Number) and places.value == 0:
        return call("round", value)
    if isinstance(places, Number) and places.value in range(7):
        scale = literal(10 ** int(places.value))
    else:
        scale = call("^", literal(10), places)
    return call("/", call("round", call("*", value, scale)), scale)


def _is_negative(value: Node) -> Node:
    return call("<", value, literal(0))


def _truncated(value: Node) -> Node:
    if isinstance(value, Number):
        return literal(int(value.value))
    return call("if", _is_negative(value), call("ceil", value), call("floor", value))


def _remainder(value: Node, divisor: Node) -> Node:
    """In PHP, a remainder has the sign of the value."""
    size = divisor if isinstance(divisor, Number) else call("abs", divisor)
    of_negative = call("neg", call("mod", call("neg", value), size))
    return call("if", _is_negative(value), of_negative, call("mod", value, size))


# By name and number of arguments.
Functions = Mapping[tuple[str, int], Callable[..., Node]]
PHP: Functions = {
    ("pi", 0): lambda: PI,
    ("pow", 2): lambda base, exponent: call("^", base, exponent),
    ("log", 1): lambda x: call("ln", x),
    ("log", 2): lambda x, base: call("/", call("ln", x), call("ln", base)),
    ("log1p", 1): lambda x: call("ln", call("+", literal(1), x)),
    ("expm1", 1): lambda x: call("-", call("exp", x), literal(1)),
    ("deg2rad", 1): lambda x: call("/", call("*", x, PI), literal(180)),
    ("rad2deg", 1): lambda x: call("/", call("*", x, literal(180)), PI),
    ("round", 2): _rounded,
    ("fmod", 2): _remainder,
}
PLUGIN: Functions = {
    **PHP,
    ("fmod", 2): lambda value, divisor: call("mod", value, divisor),
    ("fact", 1): lambda n: call("factorial", n),
    ("ncr", 2): lambda n, k: call("binom", n, k),
}


class Translator:
    """`values` says what each variable stands for."""

    def __init__(self, values: Mapping[str, Value], functions: Functions = PHP) -> None:
        self._values, self._functions = values, functions

    def single(self, source: str) -> Node:
        value = self.value(source)
        if isinstance(value, list):
            raise InputError(f"'{source.strip()[:40]}' is a list, where a number belongs")
        return value

    def value(self, source: str) -> Value:
        self._names: list[str] = []
        try:
            if len(source) > MAX_LENGTH:
                raise InputError(f"is longer than the limit of {MAX_LENGTH:,} characters")
            return self._value(ast.parse(_TOKEN.sub(self._token, source).strip(), mode="eval").body)
        except (SyntaxError, MemoryError):
            raise InputError(f"the formula '{source.strip()[:40]}' cannot be read") from None
        except InputError as error:
            raise InputError(f"the formula '{source.strip()[:40]}' {error}") from None

    def _token(self, token: re.Match[str]) -> str:
        if token["other"]:
            raise InputError(f"uses '{token['other']}', which is not translated")
        if token["sign"]:
            return f" {_IN_PYTHON.get(token['sign'], token['sign'])} "
        # Numbers and names are replaced, so that none can be a keyword of Python or lose digits.
        self._names.append(token["number"] or token["braced"] or token["name"])
        return f" {'n' if token['number'] else 'v'}{len(self._names) - 1} "

    def _node(self, tree: ast.expr) -> Node:
        if isinstance(value := self._value(tree), list):
            raise InputError("computes with a whole list")
        # A remainder repeats its operands, so a chain of them grows exponentially.
        if any(islice(walk(value), MAX_LENGTH, None)):
            raise InputError(f"is longer than the limit of {MAX_LENGTH:,} characters when written out")
        return value

    def _value(self, tree: ast.expr) -> Value:
        match tree:
            case ast.Name(id):
                name = self._names[int(id[1:])]
                if id.startswith("n"):
                    return literal(number(name, "has a value that"))
                if name not in self._values and name != "pi":
                    raise InputError(f"uses '{name[:30]}', which has no values")
                return self._values.get(name, PI)
            case ast.UnaryOp(sign, operand):
                return call("neg", self._node(operand)) if isinstance(sign, ast.USub) else self._node(operand)
            case ast.BinOp(left, ast.Mod(), right):
                return _remainder(_truncated(self._node(left)), _truncated(self._node(right)))
            case ast.BinOp(left, op, right) | ast.Compare(left, [op], [right]):
                return call(_SIGNS[type(op)], self._node(left), self._node(right))
            case ast.BoolOp(joiner, [first, *rest]):
                joined = self._node(first)
                for one in rest:
                    joined = call(_SIGNS[type(joiner)], joined, self._node(one))
                return joined
            case ast.IfExp(then, condition, otherwise):
                return call("if", *map(self._node, (condition, then, otherwise)))
            case ast.List(items):
                return [self._node(item) for item in items]
            case ast.Subscript(listed, index) if isinstance(values := self._value(listed), list):
                at = self._node(index)
                if isinstance(at, Number) and at.value in range(len(values)):
                    return values[int(at.value)]
                return call("index", call("[]", *values), at)
            case ast.Call(ast.Name(id), arguments, []):
                return self._call(self._names[int(id[1:])].lower(), arguments)
        raise InputError("cannot be read")

    def _call(self, name: str, arguments: list[ast.expr]) -> Node:
        if name in ("sum", "len") and len(arguments) == 1 and isinstance(items := self._value(arguments[0]), list):
            return call(name, call("[]", *items))
        if (name, len(arguments)) in self._functions:
            return self._functions[name, len(arguments)](*map(self._node, arguments))
        if name in _SAME:
            return call(name, *map(self._node, arguments))
        raise InputError(f"uses the function {name[:30]}(), which is not translated")


def from_algebra(source: str, variables: Container[str]) -> str:
    """The formulas plugin's algebraic answers have ^ for a power, and leave out the * of a product."""
    pieces, follows_value = [], False
    for token in _TOKEN.finditer(source):
        text = token[0].strip()
        if follows_value and (token["number"] or token["name"] or text == "("):
            pieces.append("*")
        pieces.append("**" if text == "^" else text)
        follows_value = bool(token["number"]) or text in (")", "pi") or text in variables
    return " ".join(pieces).replace("pi * ( )", "pi")


def formula(node: Node, unit: str = "") -> str:
    """Moodle computes with bare numbers, so the unit is attached to the result and converts nothing."""
    if not unit:
        return source_of(node)
    return f"{source_of(node if isinstance(node, Number) else call('*', node, literal(1)))} [{unit}]"


def free_name(wanted: str, taken: set[str]) -> str:
    """A name that a formula can use. It is added to `taken`."""
    name = re.sub(r"[^A-Za-z0-9]+", "_", wanted).strip("_")
    name = name if name[:1].isalpha() else f"x{name}"
    free, count = name, 1
    while free in taken or free in ("and", "or", "not", "pi", "name", "answer"):
        count += 1
        free = f"{name}_{count}"
    taken.add(free)
    return free
