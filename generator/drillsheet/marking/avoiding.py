"""`sheet --avoid`: which of a question's variants earlier runs have used."""

from collections.abc import Sequence

from drillsheet.marking.givens import stored
from drillsheet.marking.record import Record
from drillsheet.questions.prepared import Prepared


def used_variants(records: Sequence[Record], question: Prepared) -> set[int]:
    """Compares the givens, or else the arrangements, since an edit of the bank renumbers the variants."""
    runs = [(record, record.questions.index(question.id)) for record in records if question.id in record.questions]
    used: set[int] = set()
    for record, index in runs:
        printed = [sheet.questions[index] for sheet in record.sheets]
        if question.pool:
            quantities = question.pool.model.quantities
            names = [name for name in printed[0].givens if name in quantities and quantities[name].role == "given"]
            earlier = {repr([one.givens[name] for name in names]) for one in printed}
            rows = zip(*(map(stored, question.pool.solved.column(name)) for name in names), strict=True)
            used |= {number for number, row in enumerate(rows, 1) if repr(list(row)) in earlier}
        else:
            earlier = {repr(one.arrangements) for one in printed}
            used |= {
                number for number, one in enumerate(question.arrangements(question.size), 1) if repr(one) in earlier
            }
    return used
