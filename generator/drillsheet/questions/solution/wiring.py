"""How the blocks of a structure are wired, and its exact reliability as sums and products."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import reduce
from itertools import combinations
from math import comb

from msgspec import Struct
from msgspec.structs import replace

from drillsheet.formula.functions import is_structure, members_of
from drillsheet.formula.tree import Call, Name, Node, Number
from drillsheet.questions.solution.lengths import Lists

MAX_PARTS = 400
MAX_GROUP_NESTING = 50
MAX_WRITTEN_ITEMS = 12
# Past these, an expansion would fill a page and teach nothing.
_MAX_FACTORS = 30
_MAX_CONDITIONS = 3

ZERO, UNITY = Number(0), Number(1)


class TooLarge(Exception):
    """The structure has no picture or expansion of a size that could be read."""


class Block(Struct, frozen=True):
    """Equal `identity` means the same component. If `node` is a list, the block is one `item` or all of them."""

    node: Node
    identity: Hashable
    item: int | None = None
    is_list: bool = False


class Group(Struct, frozen=True):
    function: str
    members: tuple["Block | Group", ...]
    k: Node = ZERO
    name: str = ""


Member = Block | Group


def wiring(call: Call, lists: Lists, name: str = "") -> Group:
    """Follows named groups down to their blocks, and tells blocks apart as formula/blocks.py does."""
    named: dict[str, Group] = {}
    sizes: dict[str, int] = {}
    count = 0

    def group(call: Call, depth: int, name: str = "") -> Group:
        if depth > MAX_GROUP_NESTING:
            raise TooLarge
        parts = tuple(part for node in members_of(call) for part in members(node, depth + 1))
        return Group(call.function, parts, call.arguments[0] if call.function == "k_of_n" else ZERO, name)

    def members(node: Node, depth: int) -> list[Member]:
        nonlocal count
        count += 1
        if count > MAX_PARTS:
            raise TooLarge
        if is_structure(node):
            return [group(node, depth)]
        if isinstance(node, Name) and is_structure(formula := lists.formulas.get(node.id)):
            before = count
            if node.id in named:
                count += sizes[node.id]
            else:
                named[node.id] = group(formula, depth, node.id)
                sizes[node.id] = count - before
            return [named[node.id]]
        if not lists.is_list(node):
            return [Block(node, _identity(node, None))]
        length = lists.extent(node).length
        if not length or length > MAX_WRITTEN_ITEMS:
            return [Block(node, _identity(node, None), is_list=True)]
        return [Block(node, _identity(node, item), item) for item in range(length)]

    return group(call, 0, name)


class _Item(Struct, frozen=True):
    """An item of a named list. Without a `place`, it could be any of them."""

    name: str
    place: float | None


def _identity(node: Node, item: int | None) -> Hashable:
    match node:
        case Name(name):
            return _Item(name, item)
        case Call("index", (Name(name), index)):
            return _Item(name, index.value if isinstance(index, Number) else None)
    return object()


def parts_of(part: Member) -> Iterator[Member]:
    yield part
    if isinstance(part, Group):
        for member in part.members:
            yield from parts_of(member)


def _blocks(part: Member) -> list[Block]:
    return [one for one in parts_of(part) if isinstance(one, Block)]


def reliability(whole: Group, value: Callable[[Block], Node], product: Callable[[Block, bool], Node]) -> Node:
    """`value` shows one block. `product` shows that of all the items of a list, or of their complements."""
    blocks = _blocks(whole)
    for block in blocks:
        if isinstance(item := block.identity, _Item) and item.place is None:
            namesakes = [b for b in blocks if isinstance(b.identity, _Item) and b.identity.name == item.name]
            # Which of them are the same component differs between variants.
            if len(namesakes) > 1 and (block.is_list or any(b.node != block.node for b in namesakes)):
                raise TooLarge
    uses = Counter(block.identity for block in blocks)
    names = Counter(part.name for part in parts_of(whole) if isinstance(part, Group))

    def folded(part: Member) -> Member:
        """A named group that shares no block with the rest stands as its symbol."""
        if isinstance(part, Block):
            return part
        own = Counter(block.identity for block in _blocks(part))
        if part.name and all(uses[identity] == count * names[part.name] for identity, count in own.items()):
            return Block(Name(part.name), part.name)
        return replace(part, members=tuple(map(folded, part.members)))

    return _Reliability(value, product).of(folded(whole), 0)


def complement(node: Node) -> Node:
    match node:
        case Call("-", (Number(1, unit), rest)) if unit == UNITY.unit:
            return rest
    return UNITY if node == ZERO else ZERO if node == UNITY else Call("-", (UNITY, node))


def times(factors: Sequence[Node]) -> Node:
    factors = [factor for factor in factors if factor != UNITY] or [UNITY]
    return ZERO if ZERO in factors else reduce(lambda a, b: Call("*", (a, b)), factors)


def plus(terms: Sequence[Node]) -> Node:
    return reduce(lambda a, b: Call("+", (a, b)), [term for term in terms if term != ZERO] or [ZERO])


def _either(*values: Node) -> Node:
    return complement(times([complement(value) for value in values]))


_WORKS, _FAILS = Group("series", ()), Group("parallel", ())


class _Reliability(Struct, frozen=True):
    value: Callable[[Block], Node]
    product: Callable[[Block, bool], Node]

    def of(self, part: Member, conditions: int) -> Node:
        if isinstance(part, Block):
            if part.is_list:
                raise TooLarge
            return self.value(part)
        shared = Counter(one for member in part.members for one in dict.fromkeys(b.identity for b in _blocks(member)))
        if shared and max(shared.values()) > 1:
            pivot = next(block for block in _blocks(part) if shared[block.identity] == max(shared.values()))
            return self.conditioned(part, pivot, conditions + 1)
        if part.function in ("series", "parallel"):
            fails = part.function == "parallel"
            product = times([self.factor(member, fails, conditions) for member in part.members])
            return complement(product) if fails else product
        values = [self.of(member, conditions) for member in part.members]
        if part.function == "k_of_n":
            return _at_least(part.k, values)
        a, b, c, d, e = values
        linked, cut = times([_either(a, b), _either(d, e)]), _either(times([a, d]), times([b, e]))
        return plus([times([c, linked]), times([complement(c), cut])])

    def factor(self, member: Member, fails: bool, conditions: int) -> Node:
        if isinstance(member, Block) and member.is_list:
            return self.product(member, fails)
        value = self.of(member, conditions)
        return complement(value) if fails else value

    def conditioned(self, group: Group, pivot: Block, conditions: int) -> Node:
        """The total probability over the two states of a block that stands in several members."""
        if conditions > _MAX_CONDITIONS:
            raise TooLarge
        value = self.of(pivot, conditions)
        works, fails = (self.of(_given(group, pivot.identity, state), conditions) for state in (_WORKS, _FAILS))
        return works if works == fails else plus([times([value, works]), times([complement(value), fails])])


def _given(part: Member, identity: Hashable, state: Group) -> Member:
    if isinstance(part, Block):
        return state if part.identity == identity else part
    members = tuple(_given(member, identity, state) for member in part.members)
    decisive = {"series": _FAILS, "parallel": _WORKS}.get(part.function)
    return decisive if decisive and decisive in members else replace(part, members=members)


def _at_least(least: Node, values: Sequence[Node]) -> Node:
    """The sum over the states in which enough blocks work, or 1 minus the sum over the others if that is shorter."""
    if not isinstance(least, Number):
        raise TooLarge
    k = round(least.in_base_units) - values.count(UNITY)
    values = [value for value in values if value not in (ZERO, UNITY)]
    n = len(values)
    enough = sum(comb(n, working) for working in range(max(k, 0), n + 1))
    direct = 2 * enough <= 2**n
    if n * min(enough, 2**n - enough) > _MAX_FACTORS and k not in (1, n):
        raise TooLarge
    states = [
        times([value if place in working else complement(value) for place, value in enumerate(values)])
        for count in (range(n, max(k, 0) - 1, -1) if direct else range(min(k, n + 1)))
        for working in combinations(range(n), count)
    ]
    return plus(states) if direct else complement(plus(states))
