"""Renders expanded trees as one line of maths, in symbols or with slots for their numbers."""

from collections.abc import Mapping

from msgspec import Struct, field
from msgspec.structs import replace

from drillsheet.document.maths import math, placeholder
from drillsheet.document.nodes import Constant, Math, Slot
from drillsheet.document.slots import converted_digits
from drillsheet.formula.tree import Call, Name, Node, Number, is_call
from drillsheet.questions.solution.expansion import INDEX
from drillsheet.questions.solution.notation import Binds, Piece, latex_of, symbol_piece
from drillsheet.questions.solution.symbols import item_symbol
from drillsheet.questions.solution.working_units import Conversion
from drillsheet.values.rounding import clean, round_significant
from drillsheet.values.units import Unit
from drillsheet.values.value import Layout


class Line(Struct, frozen=True):
    """Produces LaTeX while collecting its slots, and then turns both into a `Math`."""

    symbols: Mapping[str, str]
    units: Mapping[str, Unit]
    first_index: int
    booleans: frozenset[str]
    digits: int | None  # of a converted value, if it needs more than usual
    layouts: Mapping[str, Layout] = field(default_factory=dict)
    slots: list[Slot | Constant] = field(default_factory=list)

    def new(self) -> "Line":
        return replace(self, slots=[])

    def math(self, latex: str) -> Math:
        return math(latex, self.slots, display=True)

    def in_symbols(self, tree: Node) -> str:
        return latex_of(tree, self._symbol)

    def in_numbers(self, tree: Node, convert: Conversion) -> str:
        return latex_of(tree, lambda node: self._number(node, convert))

    def slot(self, slot: Slot | Constant) -> str:
        if isinstance(slot, Slot) and slot.index is None:
            slot = replace(slot, layout=self.layouts.get(slot.name, 0))
        self.slots.append(slot)
        return placeholder(len(self.slots) - 1)

    def _symbol(self, node: Node) -> Piece | None:
        match node:
            case Number(value, unit):
                if not unit.text and value % 1 == 0 and 0 <= value < 10_000:
                    return Piece(str(int(value)))
                return Piece(self.slot(Constant(value, unit)), numeric=True)
            case Name(name) if name in self.symbols:
                return replace(symbol_piece(self.symbols[name]), truth=name in self.booleans)
            case Name(name):
                return Piece(name.removeprefix(INDEX) if name.startswith(INDEX) else r"\pi")
            case Call("index", (Name(name), place)):
                index = self._index(place)
                if isinstance(columns := self.layouts.get(name), int) and columns > 1 and isinstance(place, Number):
                    index = r"\,".join(str(at + self.first_index) for at in divmod(round(place.value), columns))
                # A component of a vector is a number, and has no arrow.
                symbol = self.symbols[name].replace(r"\vec", "") if name in self.layouts else self.symbols[name]
                return replace(symbol_piece(item_symbol(symbol.strip(), index)), truth=name in self.booleans)
            case Call("ordered", (Call("index", (Name(name), place)),)):
                return symbol_piece(item_symbol(self.symbols[name], f"({self._index(place)})"))
            case Call("len", (Name(name),)):
                return Piece(rf"\#{{{self.symbols[name]}}}", Binds.POWER)
        return None

    def _index(self, place: Node) -> str:
        return f"{place.value + self.first_index:.0f}" if isinstance(place, Number) else self.in_symbols(place)

    def _number(self, node: Node, convert: Conversion) -> Piece | None:
        bare = is_call(node, "unit")
        match node.arguments[0] if is_call(node, "unit") else node:
            case Number(value, unit) if unit.text:
                exact = float(clean(unit.convert(value, convert(unit))))
                digits = converted_digits(value, exact, self.digits)
                return self._symbol(Number(round_significant(exact, digits) if digits else exact, convert(unit)))
            case Name(name) if name in self.units:
                slot = Slot(name)
            case Call("index", (Name(name), Number(place))):
                slot = Slot(name, round(place))
            case _:
                return Piece(self.in_symbols(node), Binds.POWER, tall=True) if bare else self._symbol(node)
        unit = self.units[name]
        is_converted = not bare and convert(unit) != unit
        slot = replace(slot, unit=convert(unit), digits=self.digits) if is_converted else replace(slot, bare=bare)
        tall = slot.index is None and isinstance(self.layouts.get(name), int)
        return Piece(
            self.slot(slot), tall=tall, numeric=True, truth=name in self.booleans, fine=any(unit.dimension) and not bare
        )
