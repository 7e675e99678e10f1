import pytest

from drillsheet.diagnostics import FatalError
from drillsheet.marking.entries import Decision, Page, PagePlace
from drillsheet.marking.log import Log
from drillsheet.marking.state import state_of

RIGHT, WRONG = (Decision(1, "2", verdict=verdict) for verdict in ("right", "wrong"))


def holding(folder):
    return state_of(Log(folder, "run").steps)


def test_a_kill_loses_only_the_step_that_was_being_written(tmp_path):
    log = Log(tmp_path, "run")
    log.append([Decision(1, "1", text="5 µm")])
    first = len(log.file.read_bytes())
    log.append([Decision(2, "1", text="7 µm"), Decision(3, "1", text="8")])
    whole = log.file.read_bytes()
    ends = [at + shift for at, byte in enumerate(whole) if byte in (10, 0xC2) for shift in (-1, 0, 1)]
    for size in [*ends, *range(0, len(whole), 29)]:
        log.file.write_bytes(whole[:size])
        Log(tmp_path, "run").append([Decision(4, "1", text="9")])
        expected = [1] * (size >= first - 1) + [2, 3] * (size >= len(whole) - 1) + [4]
        assert [one.sheet for one in holding(tmp_path).all(Decision)] == expected


def test_undo_brings_back_the_earlier_entry_and_can_be_undone(tmp_path):
    log = Log(tmp_path, "run")
    log.append([RIGHT])
    undo = log.undo(log.append([WRONG]).id)
    assert holding(tmp_path).get(Decision, 1, "2") == RIGHT
    log.undo(undo.id)
    assert (holding(tmp_path).get(Decision, 1, "2"), holding(tmp_path).conflicts) == (WRONG, {})


def test_two_writers_share_one_log(tmp_path):
    desk, scan = Log(tmp_path, "run"), Log(tmp_path, "run")
    desk.append([RIGHT])
    scan.append([WRONG])
    desk.refresh()
    assert (state_of(desk.steps).all(Decision), state_of(desk.steps).conflicts) == ([WRONG], {})


def test_merged_logs_conflict_only_where_they_differ_until_someone_decides(tmp_path):
    ada, bo = Log(tmp_path, "run"), Log(tmp_path, "run", "bo.jsonl")
    ada.append([RIGHT, Decision(2, "2", text="1")], "Ada")
    bo.append([WRONG, Decision(2, "2", text="1"), Decision(3, "2", text="4")], "Bo")
    assert (ada.merge(bo.file), ada.merge(bo.file)) == (1, 0)
    (claims,) = holding(tmp_path).conflicts.values()
    assert [(claim.by, claim.entry) for claim in claims] == [("Ada", RIGHT), ("Bo", WRONG)]
    ada.append([RIGHT])
    bo.merge(ada.file)
    assert state_of(bo.steps).entries == holding(tmp_path).entries
    assert not state_of(bo.steps).conflicts


def test_a_page_stays_where_the_marker_put_it(tmp_path):
    log = Log(tmp_path, "run")
    log.append([PagePlace("a", 2, 1), PagePlace("b", None)])
    log.append([Page("a", "x.pdf", 1, 1), Page("b", "x.pdf", 1, 2)])
    assert holding(tmp_path).pages() == [Page("a", "x.pdf", 2, 1)]


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        (b'"version":1', b'"version":2', "jsonl:1: a newer drillsheet"),
        (b'"run":"run"', b'"run":"other"', "jsonl:1: this log belongs to another exam"),
        (b'"right"', b'"rite"', "jsonl:2: this line is not a step"),
    ],
)
def test_a_log_that_cannot_be_trusted_is_refused(tmp_path, old, new, message):
    log = Log(tmp_path, "run")
    log.append([RIGHT])
    log.file.write_bytes(log.file.read_bytes().replace(old, new))
    with pytest.raises(FatalError, match=message):
        Log(tmp_path, "run")
