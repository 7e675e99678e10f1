"""Checks a formula before it runs, for unknown names, units that disagree and lists of the wrong length."""

import math
import operator
from collections.abc import Callable, Mapping, Sequence

from msgspec.structs import replace

from drillsheet.diagnostics import InputError, did_you_mean, respelled
from drillsheet.formula.algebra import COMPLEX
from drillsheet.formula.algebra_shapes import algebra_shape, gives_complex, is_complex_call
from drillsheet.formula.functions import CONSTANTS, FUNCTIONS, Function, Shape, Units, find_function
from drillsheet.formula.lists import MAX_RANGE
from drillsheet.formula.roots import residual
from drillsheet.formula.tree import LITERAL, TAG, Call, Name, Node, Number, is_call, names, untagged, walk
from drillsheet.formula.types import Temperature, Type
from drillsheet.formula.unit_rules import (
    DROP_THE_UNIT,
    added_temperatures,
    result_temperature,
    result_units,
    shared_dimension,
)
from drillsheet.values.rounding import clean
from drillsheet.values.units import Unit, describe

_ARITHMETIC: dict[str, Callable[..., float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": lambda base, exponent: math.pow(base, clean(exponent)),
    "neg": operator.neg,
}
_OTHER_SPELLINGS = {
    "log": "ln or log10",
    "ld": "log2",
    "std": "sd",
    "stdev": "sd",
    "variance": "var",
    "corr": "cor",
    "sorted": "sort",
    "pow": "a^b",
    "bin": "bin(n) as the whole formula of a part or a let",
    "hex": "hex(n) as the whole formula of a part or a let",
    "any": "not all(not x)",
    "average": "mean",
    "avg": "mean",
    "ceiling": "ceil",
    "length": "len",
} | {typed: name for name, function in FUNCTIONS.items() for typed in function.typed_as}


def infer(tree: Node, types: Mapping[str, Type]) -> Type:
    match tree:
        case Number(_, unit):
            return replace(Type.of(unit), constant=tree.in_base_units)
        case Name(name):
            return _type_of_name(name, types)
        case Call("j@complex" | "complex@complex", (real,)):
            return Type(infer(real, types).dimension, element="complex")
        case Call(name, members) if TAG in name:
            return infer(Call(untagged(name), members), types)
        case Call():
            function = _function_of(tree)
            if function.shape is Shape.UNKNOWN:
                return _type_of_root(tree, types)
            arguments = [infer(argument, types) for argument in tree.arguments]
            if function.shape is Shape.ALGEBRA or any(one.layout for one in arguments):
                return _algebra_type(tree.function, function.units, arguments)
            shape = _shape(tree.function, function.shape, arguments)
            return replace(
                result_units(tree.function, function.units, arguments),
                shape=shape,
                temperature=result_temperature(function.units, arguments),
                constant=_constant(tree.function, arguments),
            )


def _algebra_type(name: str, rule: Units, arguments: Sequence[Type]) -> Type:
    shape, result = algebra_shape(name, arguments), result_units(name, rule, arguments)
    if name == "index":
        _whole_constant(arguments[1], 0, (arguments[0].length or 0) - 1, "the index")
    is_truths = name == LITERAL and all(one.is_bool for one in arguments)
    return replace(
        result,
        shape=shape,
        element="complex" if gives_complex(name, arguments) else "bool" if is_truths else result.element,
        temperature=result_temperature(rule, arguments),
        constant=0 if name == LITERAL and all(one.fits_any_unit for one in arguments) else None,
    )


def tagged(tree: Node, types: Mapping[str, Type]) -> Node:
    """A checked tree as it is evaluated: each call that algebra.py computes has the tag that it needs."""
    if tree == Name("j") and "j" not in types:
        return Call(f"j{TAG}{COMPLEX}", (Number(1),))
    if not isinstance(tree, Call):
        return tree
    if tree.function == "root":
        types = {**types, **dict.fromkeys(names(tree.arguments[1]), infer(tree, types))}
    name, members = tree.function, tuple(tagged(one, types) for one in tree.arguments)
    function, arguments = _function_of(tree), [infer(one, types) for one in members]
    if name != "plain" and is_complex_call(name, arguments):
        name += TAG + COMPLEX
    elif function.shape is Shape.ALGEBRA or (name == "index" and arguments[0].is_matrix):
        name += TAG + ",".join("x".join(str(side or 0) for side in one.shape) for one in arguments)
    return Call(name, members)


def as_complex(tree: Node) -> Node:
    """A real formula where a complex number is wanted."""
    return Call(f"complex{TAG}{COMPLEX}", (tree,))


def needs_tags(tree: Node, types: Mapping[str, Type]) -> bool:
    """A quick test that lets most formulas skip `tagged`."""

    def is_algebra(node: Node) -> bool:
        if isinstance(node, Call):
            return _function_of(node).shape is Shape.ALGEBRA
        return isinstance(node, Name) and bool(types[node.id].layout if node.id in types else node.id == "j")

    return any(map(is_algebra, walk(tree)))


def check_result(result: Type, unit: Unit) -> Type:
    """Checks that a result fits its declared unit. Returns the type that its name has in other formulas."""
    if result.is_bool and unit.text:
        raise InputError(f"the result is yes or no, which cannot have the unit {unit.text}", hint="leave out the unit")
    if result.dimension != unit.dimension and not (result.fits_any_unit and not unit.offset):
        declared = f"its unit {unit.text} is for {describe(unit.dimension)}" if unit.text else "it has no 'unit'"
        raise InputError(f"the units disagree: the result is {describe(result.dimension)}, but {declared}")
    if result.temperature is Temperature.SUM:
        raise added_temperatures()
    if result.temperature is Temperature.DIFFERENCE and unit.offset:
        raise InputError(f"a difference of temperatures cannot have the unit {unit.text}", hint="write 'unit: K'")
    temperature = Temperature.POINT if unit.offset else result.temperature
    return Type(unit.dimension, result.shape, result.element, temperature)


def _type_of_name(name: str, types: Mapping[str, Type]) -> Type:
    if name in types:
        if types[name].is_text:
            raise InputError(f"'{name}' is a text, which a formula cannot use")
        return replace(types[name], constant=None)
    if name in CONSTANTS:
        return Type()
    if name == "j":
        return Type(element="complex")
    if columns := [known for known in types if known.startswith(f"{name}.") and not types[known].is_text]:
        raise InputError(f"'{name}' has several values", hint=f"name one of them, as in {columns[0]}")
    hint = did_you_mean(name, types)
    if name == "e":
        hint = "write exp(x) for e^x"
    elif name == "i" and not hint:
        hint = "the imaginary unit is j"
    elif name in FUNCTIONS:
        hint = f"write {name}({FUNCTIONS[name].parameters})"
    raise InputError(f"unknown name '{name}'", hint=hint)


def _function_of(call: Call) -> Function:
    name = call.function
    function = find_function(name, len(call.arguments))
    if function is None:
        hint = f"write {_OTHER_SPELLINGS[name]}" if name in _OTHER_SPELLINGS else respelled(name, FUNCTIONS)
        hint = hint or "a product needs a *, and the manual lists the functions under 'Formulas'"
        raise InputError(f"unknown function '{name}'", hint=hint)
    if not function.takes(len(call.arguments)):
        raise InputError(f"wrong number of arguments for {name}", hint=f"write {name}({function.parameters})")
    match call:
        case Call("plain", (Name() | Call("index", (Name(), _)),)):
            pass
        case Call("plain"):
            raise InputError("plain takes a name, as in plain(t) or plain(t[0])", hint="name the value with let")
    return function


def _type_of_root(call: Call, types: Mapping[str, Type]) -> Type:
    """The unknown has the unit of its limits."""
    equation, unknown, *limits = call.arguments
    if not isinstance(unknown, Name) or "." in unknown.id:
        raise InputError("the second argument of root names the unknown", hint="write root(x^3 - 2, x, 0, 5)")
    if unknown.id not in names(equation):
        raise InputError(f"the expression of root does not hold '{unknown.id}'", hint="write it out inside root")
    for node in walk(equation):
        if is_call(node, "root"):
            raise InputError("a root cannot stand in the expression of another")
        if node == Call("plain", (unknown,)):
            raise InputError("plain cannot take the unknown of a root", hint=DROP_THE_UNIT)
    low, high = (infer(limit, types) for limit in limits)
    if low.shape or high.shape or low.is_complex or high.is_complex:
        raise InputError("the limits of root are numbers, not lists")
    if low.constant is not None and high.constant is not None and low.constant >= high.constant:
        raise InputError("the lower limit of root is not below the upper one")
    result = Type(shared_dimension("root", [low, high]), temperature=result_temperature(Units.SAME, [low, high]))
    inside = {**types, unknown.id: result}
    infer(equation, inside)
    if (expression := infer(residual(equation), inside)).shape or expression.element != "real":
        raise InputError(
            "root needs one real expression that is to be 0, or one equation", hint="write a - b or a == b"
        )
    return result


def _constant(name: str, arguments: Sequence[Type]) -> float | None:
    values = [argument.constant for argument in arguments]
    if name not in _ARITHMETIC or None in values:
        return None
    try:
        value = _ARITHMETIC[name](*values)
    except OverflowError:
        value = math.inf
    except (ValueError, ZeroDivisionError):
        raise InputError(f"{values[0]:g} {name} {values[1]:g} has no value") from None
    if not math.isfinite(value):
        raise InputError(f"{values[0]:g} {name} {values[1]:g} is too large: numbers end at 1e308")
    return value


def _shape(name: str, shape: Shape, arguments: Sequence[Type]) -> tuple[int | None, ...]:
    first = arguments[0]
    if shape is Shape.BY_ELEMENT:
        sizes = sorted({one.length for one in arguments if one.length is not None})
        if len(sizes) > 1:
            raise InputError(f"'{name}' joins lists of unequal length, {sizes[0]} and {sizes[-1]}")
        return (sizes[0] if sizes else None,) if any(one.is_list for one in arguments) else ()
    if shape is Shape.STRUCTURE:
        _check_structure(name, arguments)
        return ()
    if shape is Shape.NUMBER_TO_LIST:
        if first.is_list:
            raise InputError(f"{name} takes a number, not a list")
        return (_whole_constant(first, 0, MAX_RANGE, f"the length of a {name}"),)
    if shape is Shape.INTERPOLATED:
        _shape(name, Shape.LIST_TO_NUMBER, arguments[1:])
        return first.shape
    if not first.is_list:
        raise InputError("only a list can have an index" if shape is Shape.INDEXED else f"{name} takes a list")
    if shape is Shape.INDEXED:
        _whole_constant(arguments[1], 0, math.inf if first.length is None else first.length - 1, "the index")
        return arguments[1].shape
    if shape is Shape.QUANTILE:
        if arguments[1].constant is not None and not 0 <= arguments[1].constant <= 1:
            raise InputError(f"the p of a quantile lies from 0 to 1, but is {arguments[1].constant:g}")
        return arguments[1].shape
    if shape is Shape.LIST_TO_NUMBER:
        if not arguments[-1].is_list:
            raise InputError(f"{name} takes two lists")
        _shape(name, Shape.BY_ELEMENT, arguments)
        return ()
    return (first.length - 1,) if first.length and shape is Shape.LIST_TO_SHORTER_LIST else first.shape


def _check_structure(name: str, arguments: Sequence[Type]) -> None:
    blocks = arguments[1:] if name == "k_of_n" else arguments
    if name == "bridge" and any(block.is_list for block in blocks):
        raise InputError("bridge takes five single blocks, not a list", hint="name its items, as in R[0]")
    if name == "k_of_n":
        if arguments[0].is_list:
            raise InputError("the k of k_of_n is a number, not a list")
        n = sum((math.inf if block.length is None else block.length) if block.is_list else 1 for block in blocks)
        _whole_constant(arguments[0], 0, n, "the k of k_of_n")
    for block in blocks:
        if block.constant is not None and not 0 <= block.constant <= 1:
            raise InputError(f"a block of {name} is a reliability from 0 to 1, not {block.constant:g}")


def _whole_constant(argument: Type, least: float, most: float, what: str) -> int | None:
    if argument.constant is None:
        return None
    value = round(argument.constant, 9)
    if value != int(value) or not least <= value <= most:
        limit = f" to {most:,}" if math.isfinite(most) else ""
        raise InputError(f"{what} must be a whole number from {least}{limit}, not {value:g}")
    return int(value)
