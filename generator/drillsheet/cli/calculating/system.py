"""`calc` for the `system` engine."""

from drillsheet.bank.schema.questions import Calculator
from drillsheet.cli.calculating.request import TYPED_STYLE, Request, Result
from drillsheet.cli.columns import in_columns
from drillsheet.diagnostics import InputError, Report, did_you_mean
from drillsheet.reliability.system import Block, Solution, StructureError, System, read_block, read_system, solve_system
from drillsheet.reliability.system_givens import HOUR, SystemGivens, system_givens
from drillsheet.reliability.system_reading import PER_HOUR, RESERVED

# Characters of the structure to show on each side of an error.
EXCERPT = 40


def calculate(question: Calculator, request: Request) -> Result:
    start, typed = system_givens(question, request.course.units, Report()), request.typed
    structure, unit = typed.get("structure", start.structure), start.t[1]
    t = request.number("t", typed["t"], unit) if "t" in typed else start.t[0]
    try:
        system = read_system(structure)
        blocks = _blocks(system, start, request)
        solution = solve_system(system, blocks, unit.convert(t, HOUR))
    except StructureError as error:
        raise InputError(_with_place(error, structure)) from None

    values = {name: block.rate or block.reliability or 0.0 for name, block in blocks.items()}
    given = {"structure": structure, **values, **({"t": t} if solution.curve else {})}
    totals = {"R": solution.R, "F": solution.F, **({} if solution.MTTF is None else {"MTTF": solution.MTTF})}
    lists = {
        "block": list(solution.block_R),
        "block_R": list(solution.block_R.values()),
        "importance": list(solution.importance.values()),
    }
    lines = [f"t = {request.shown(t, unit, exact=True)}"] if solution.curve else []
    lines += [f"{name} = {request.shown(totals[name])}" for name in ("R", "F")]
    lines += [] if solution.MTTF is None else [f"MTTF = {request.shown(solution.MTTF, HOUR)}"]
    text = "\n\n".join((request.heading, structure, "\n".join(lines), _table(solution, blocks, request)))
    return Result(given, totals | lists, text)


def _blocks(system: System, start: SystemGivens, request: Request) -> dict[str, Block]:
    """Default values apply only to the default structure. In another one they would hide a forgotten value."""
    blocks = {} if "structure" in request.typed else start.blocks
    for name, text in request.typed.items():
        if name in system.names:
            blocks[name] = read_block(name, text, TYPED_STYLE, request.course.units)
        elif name not in RESERVED:
            listed = f"its blocks are {', '.join(system.names) or 'numbers'}"
            hint = did_you_mean(name, (*system.names, *RESERVED)) or listed
            raise InputError(f"the structure has no block '{name}'", hint=hint)
    return blocks


def _with_place(error: StructureError, structure: str) -> str:
    if error.position is None:
        return str(error)
    first = max(0, error.position - EXCERPT)
    excerpt = "".join(" " if sign.isspace() else sign for sign in structure[first : error.position + EXCERPT])
    return f"structure, character {error.position + 1}: {error}\n  {excerpt}\n  {' ' * (error.position - first)}^"


def _table(solution: Solution, blocks: dict[str, Block], request: Request) -> str:
    rates = {name: request.shown(one.rate, PER_HOUR) for name, one in blocks.items() if one.rate is not None}
    rows = [[request.locale.say("system.block"), "λ", "R", request.locale.say("system.importance")]]
    for name, importance in solution.importance.items():
        rows.append([name, rates.get(name, ""), request.shown(solution.block_R[name]), request.shown(importance)])
    return in_columns(rows if rates else [[name, *rest] for name, _, *rest in rows])
