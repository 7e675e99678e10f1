"""Tells whether two student IDs mean the same student."""

from collections import Counter
from collections.abc import Callable

from drillsheet.marking.record import Record
from drillsheet.tables.roster import id_key


def id_key_for(record: Record) -> Callable[[str], str]:
    """What to compare IDs by. Leading zeros and case count only where they tell two students of the class apart."""
    alike = Counter(id_key(sheet.student_id) for sheet in record.sheets)
    return lambda student_id: student_id if alike[id_key(student_id)] > 1 else id_key(student_id)
