from dataclasses import dataclass, field

from drillsheet.bank.course import load_course
from drillsheet.faults import Place, Report
from drillsheet.parcels import packed, unpacked
from drillsheet.resources import BUNDLED_COURSE


@dataclass(frozen=True, slots=True)
class One:
    only: tuple


@dataclass(slots=True)
class Counting:
    name: str
    count: int

    def __post_init__(self):
        self.count += 1


@dataclass(slots=True)
class Named:
    first: int
    second: int = field(kw_only=True)


def test_a_course_arrives_as_it_was_sent():
    topics = load_course(BUNDLED_COURSE, Report()).topics
    assert tuple(unpacked(packed(topics))) == topics


def test_every_shape_of_dataclass_arrives_whole():
    sent = [One((1, 2)), Counting("a", 1), Named(1, second=2), None, Place]
    assert list(unpacked(packed(sent))) == sent


def test_what_results_share_stays_shared():
    place = Place("a.yml", 3)
    (first,), (second,) = unpacked(packed([[place], [place]]))
    assert first is second and first == place
    assert list(unpacked(packed([]))) == []
