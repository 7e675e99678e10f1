"""The inserts of a problem's text: a value, a worked step, a diagram, a table, a plot or a data file."""

from collections.abc import Callable, Mapping
from zlib import crc32

from msgspec import Struct

from drillsheet.diagnostics import InputError, did_you_mean
from drillsheet.document.maths import math
from drillsheet.document.nodes import Column, Document, Download, Inlines, Slot, ValueTable, walk
from drillsheet.questions.solution.expressions import expression_slot
from drillsheet.questions.solution.steps import worked
from drillsheet.questions.solution.symbols import symbols_of
from drillsheet.questions.text.calls import Argument, InsertCall, Reference, read_insert
from drillsheet.questions.text.figures import SAMPLE_STYLES, diagram, plot, sample_plot
from drillsheet.questions.text.written import maths_in_cells
from drillsheet.variants.model.model import Model, Quantity

_LONGEST_FILE_SUFFIX = 30


class Inserts(Struct):
    """`sizes` has the length of each list that is equally long in all variants.

    `reach` has how many items of each list a text may refer to by index. `stepped` collects the names worked out.
    """

    model: Model
    sizes: Mapping[str, int]
    label: Callable[[Quantity], Inlines]
    stepped: set[str]
    decimal: str
    reach: Mapping[str, int]

    def resolve(self, source: str) -> Slot | Document:
        insert = read_insert(source)
        if isinstance(insert, Reference):
            return self._value(insert)
        forms = {
            "step": (self._step, ()),
            "diagram": (self._diagram, ("collapse", "frame")),
            "table": (self._table, ()),
            "plot": (self._plot, ("style", "log", "mark", "bins")),
            "download": (self._download, ()),
        }
        if insert.function not in forms:
            hint = did_you_mean(insert.function, forms) or f"a text takes {', '.join(forms)}; for a value use 'let'"
            raise InputError(f"unknown form '{insert.function}'", hint=hint)
        write, options = forms[insert.function]
        for option in sorted(insert.options.keys() - options):
            raise InputError(f"{insert.function}() has no option '{option}'", hint=did_you_mean(option, options))
        return write(insert)

    def _value(self, reference: Reference) -> Slot:
        if reference.name in self.model.tables:
            columns = " or ".join(self.model.tables[reference.name][:3])
            raise InputError(f"'{reference.name}' has several columns", hint=f"name one, such as {columns}")
        quantity = self._quantity(reference)
        if quantity.hidden:
            raise InputError(f"a text shows the hidden '{quantity.name}'", hint="remove 'hidden'")
        if reference.index is not None and quantity.type.layout:
            raise InputError(
                f"'{quantity.name}' is no list, so a text cannot index it", hint="name that value with let"
            )
        if reference.index is not None and reference.index >= self.reach.get(quantity.name, 0):
            cause = f"'{quantity.name}' does not have an item {reference.index} in every variant"
            raise InputError(cause, hint="items count from 0")
        if quantity.name in self.model.functions:
            return expression_slot(self.model, quantity.name)
        is_number = quantity.type.element == "real" and len(quantity.type.shape) == (reference.index is not None)
        has_notation = bool(quantity.unit.text) or quantity.decimals is not None or quantity.name in self.model.bases
        layout = self.model.layouts.get(quantity.name, 0) if reference.index is None else 0
        return Slot(
            quantity.name,
            reference.index,
            is_text=quantity.type.is_text,
            layout=layout,
            is_plain=is_number and not has_notation and self.model.is_graded,
            is_maths=quantity.name in maths_in_cells(self.model),
        )

    def _step(self, call: InsertCall) -> Document:
        name = self._only(call).name
        if self.model.quantities[name].formula is None:
            raise InputError(f"step({name}) needs a name from 'let' or 'ask', but '{name}' is a given")
        self.stepped.add(name)
        return worked(self.model, name, self.sizes, self.stepped)

    def _diagram(self, call: InsertCall) -> Document:
        collapse, frame = (self._names(call.options.get(option, ())) for option in ("collapse", "frame"))
        return (diagram(self.model, self._only(call).name, self.sizes, collapse, frame, self.decimal),)

    def _table(self, call: InsertCall) -> Document:
        return (ValueTable(tuple(Column(self._header(quantity), quantity.name) for quantity in self._lists(call))),)

    def _download(self, call: InsertCall) -> Document:
        names = tuple(dict.fromkeys(quantity.name for quantity in self._lists(call)))
        # Each data file of a question needs a name of its own, which every file system and LMS can hold.
        listed = "-".join(dict.fromkeys(one.name for one in call.arguments if isinstance(one, Reference)))
        if not listed.isascii() or not listed.islower() or len(listed) > _LONGEST_FILE_SUFFIX:
            listed = f"{crc32(listed.encode()):08x}"
        return (Download(f"{self.model.id}-{listed}.csv", names),)

    def _lists(self, call: InsertCall) -> list[Quantity]:
        quantities: list[Quantity] = []
        for argument in call.arguments:
            whole = self.model.tables.get(argument.name, ()) if isinstance(argument, Reference) else ()
            quantities += [self.model.quantities[name] for name in whole] or [self._quantity(argument)]
        if not quantities:
            raise InputError(f"{call.function}() needs at least one list")
        for quantity in quantities:
            self._value(Reference(quantity.name))
            if not quantity.type.is_list:
                found = "a matrix" if quantity.type.is_matrix else "a single value"
                raise InputError(f"{call.function}() takes lists, but '{quantity.name}' is {found}")
        return quantities

    def _header(self, quantity: Quantity) -> Inlines:
        label = self.label(quantity)
        if quantity.type.is_text:
            return label
        symbol = math(symbols_of(self.model)[quantity.name])
        return (*label, " ", symbol) if label else (symbol,)

    def _plot(self, call: InsertCall) -> Document:
        names = self._names(call.arguments)
        for name in self.model.functions.intersection(names):
            cause = f"plot() takes lists, but '{name}' is a free variable or a formula of one"
            raise InputError(cause, hint="plot over a list such as range(21) / 10")
        if call.options.get("style") in SAMPLE_STYLES:
            return self._sample_plot(call, names)
        if "bins" in call.options:
            raise InputError("only a histogram takes 'bins'", hint='add style="histogram"')
        if len(names) < 2:
            raise InputError("plot() needs a list for x and at least one for y")
        style, log = call.options.get("style", "line"), call.options.get("log", "")
        if not isinstance(style, str) or not isinstance(log, str):
            raise InputError("an option of plot() needs quotes", hint='write style="steps"')
        return (plot(self.model, names[0], names[1:], style, log, self._names(call.options.get("mark", ()))),)

    def _sample_plot(self, call: InsertCall, names: tuple[str, ...]) -> Document:
        for option in call.options.keys() & {"log", "mark"}:
            raise InputError(f"a box plot or histogram has no option '{option}'")
        labels = {name: walk(self.label(self.model.quantities[name])) for name in names}
        samples = {name: "".join(one for one in label if isinstance(one, str)) for name, label in labels.items()}
        bins = self._names(call.options.get("bins", ()))
        return (sample_plot(self.model, samples, str(call.options["style"]), bins),)

    def _only(self, call: InsertCall) -> Quantity:
        if len(call.arguments) != 1:
            raise InputError(f"{call.function}() takes one name, but gets {len(call.arguments)}")
        return self._quantity(call.arguments[0])

    def _names(self, arguments: Argument) -> tuple[str, ...]:
        return tuple(self._quantity(one).name for one in (arguments if isinstance(arguments, tuple) else (arguments,)))

    def _quantity(self, argument: Argument) -> Quantity:
        if not isinstance(argument, Reference):
            raise InputError(f"a name is needed in place of {argument!r}", hint="write it without quotes or brackets")
        if argument.name not in self.model.quantities:
            raise InputError(f"unknown name '{argument.name}'", hint=did_you_mean(argument.name, self.model.quantities))
        if (part := self.model.question.ask.get(argument.name)) and part.listed_options:
            raise InputError(f"'{argument.name}' is a choice, which has no value to show", hint="show what it compares")
        return self.model.quantities[argument.name]
