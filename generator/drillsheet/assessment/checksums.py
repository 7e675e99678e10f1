"""A few bits that change when a variant does. A printed code carries them, so the site can notice the change."""

from collections.abc import Iterable, Iterator
from hashlib import blake2b

from drillsheet.assessment.sheet_code import ALPHABET, CHECKSUM_BITS
from drillsheet.bank.schema import questions as schema
from drillsheet.questions.prepared import Prepared
from drillsheet.values.value import Value, numbers
from drillsheet.variants.variant import Variant


def checksum(prepared: Prepared, variant: Variant | None) -> int:
    """Covers a problem's givens, answers and units, or another question's text, options and key."""
    if variant is None:
        return _hash(prepared, _wording(prepared))
    answers = (_answer(variant.values[name]) for name in _units(prepared))
    return _hash(prepared, [*_units(prepared).values(), *_wording_of_parts(prepared), variant.fingerprint, *answers])


def checksums(prepared: Prepared) -> str:
    """Two characters for each variant, or two in all without a pool. `checksumOf` in sheet_code.ts reads them."""
    if prepared.pool:
        solved, units = prepared.pool.solved, _units(prepared)
        columns = (map(_answer, solved.column(name)) for name in units)
        rows = zip(solved.fingerprints(prepared.size), *columns, strict=True)
        common = [*units.values(), *_wording_of_parts(prepared)]
        sums = [_hash(prepared, [*common, *row]) for row in rows]
    else:
        sums = [checksum(prepared, None)]
    return "".join(ALPHABET[digit] for one in sums for digit in divmod(one, 32))


def _hash(prepared: Prepared, facts: Iterable[str]) -> int:
    digest = blake2b("\n".join([prepared.id, *facts]).encode(), digest_size=2).digest()
    return int.from_bytes(digest) % (1 << CHECKSUM_BITS)


def _units(prepared: Prepared) -> dict[str, str]:
    assert prepared.model is not None
    return {name: f"{prepared.model.quantities[name].unit.factor:.5e}" for name in prepared.model.question.ask}


def _answer(answer: Value) -> str:
    # Few digits, so that another machine's last bit does not count as a change.
    return " ".join([f"{float(f'{number:.11e}'):.5e}" for number in numbers(answer)])


def _wording_of_parts(prepared: Prepared) -> Iterator[str]:
    """What decides the options and the right words of a problem, beside its values."""
    for part in prepared.question.ask.values() if isinstance(prepared.question, schema.Problem) else ():
        if isinstance(part.options, int):
            yield from (str(part.options), *(mistake.formula.text for mistake in part.mistakes))
        for option in part.listed_options:
            yield f"{' '.join(option.words.of('').text.split())} {option.last or not part.shuffle}"
        if part.in_words and part.has_formula:
            yield part.formula.text


def _wording(prepared: Prepared) -> Iterator[str]:
    question = prepared.question
    texts = [question.text]
    if isinstance(question, schema.Choice | schema.Kprim):
        texts += [option.text for option in question.options]
        yield from (str(option.is_right) for option in question.options)
    elif isinstance(question, schema.Match):
        texts += [text for pair in question.pairs for text in (pair.item, pair.to)]
    elif isinstance(question, schema.Order):
        texts += question.steps
    yield f"{question.type} {sum(deck.show for deck in prepared.decks.values())}"
    if pinned := [index for deck in prepared.decks.values() for index in deck.last]:
        yield f"last {pinned}"
    if isinstance(question, schema.Match) and not question.shuffle:
        yield "targets in order"
    # Only the language written first counts, so that the code is valid in every language, and after adding one.
    yield from (" ".join(text.of("").text.split()) for text in texts)
