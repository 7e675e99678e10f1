"""Each kind of answer field on the site."""

from typing import Any, assert_never

from markupsafe import Markup

from drillsheet.answers import kinds
from drillsheet.answers.choice import VaryingSelect
from drillsheet.answers.complex import ComplexField
from drillsheet.answers.field import Html, PartVariant
from drillsheet.site.templates import templates


def on_site(field: kinds.Field, variant: PartVariant, page: Html) -> Markup:
    if isinstance(field, VaryingSelect):
        field = field.select(variant)
    macros: Any = templates().get_template("fields.html").module
    match field:
        case ComplexField():
            macro = macros.complex
        case kinds.NumberField():
            macro = macros.number
        case kinds.TextField():
            macro = macros.text
        case kinds.YesNoField():
            macro = macros.yes_no
        case kinds.FormulaField():
            macro = macros.formula
        case kinds.SelectField():
            macro = macros.select
        case kinds.MatchField():
            macro = macros.match
        case kinds.OrderField():
            macro = macros.order
        case kinds.EssayField():
            macro = macros.essay
        case _:
            assert_never(field)
    return Markup(macro(field, variant, page))
