"""Turns answers with percentages, as Moodle and GIFT have them, into a bank's options and parts."""

import re
from collections.abc import Sequence
from decimal import Decimal
from fractions import Fraction

from msgspec import Struct

from drillsheet.answers.text import compared
from drillsheet.bank.schema.part_options import exact_share
from drillsheet.diagnostics import InputError
from drillsheet.imports.draft import Draft, Keys, paragraphs, written

ANYTHING = "*"
_STARTS_BLOCK = re.compile(r"[-#>|`$\\]|[0-9]+\. ")
_WILDCARD = re.compile(r"(?<!\\)\*")


class Answer(Struct, frozen=True):
    """`feedback` is Markdown. So is `text` in a choice; elsewhere it is what a student types."""

    percent: Decimal
    text: str
    feedback: str = ""
    tolerance: Decimal = Decimal(0)

    @property
    def is_right(self) -> bool:
        return self.percent > Decimal("99.99")


def choice(draft: Draft, answers: Sequence[Answer], single: bool, shuffle: bool) -> Keys:
    """The keys that a choice has both as a question and as a part."""
    if not all(one.text for one in answers):
        raise InputError("; ".join(["an option is empty", *draft.losses[-1:]]))
    rights = [one.is_right if single else one.percent > 0 for one in answers]
    if not any(rights):
        raise InputError("no option earns the full points")
    if single and sum(rights) > 1:
        raise InputError(f"{sum(rights)} options are right, but only one may be ticked")
    credits = _credits_of_one(draft, answers) if single else _credits_of_many(draft, answers)
    options = [
        {"right" if is_right else "wrong": one.text, "credit": credit, "why": one.feedback}
        for one, is_right, credit in zip(answers, rights, credits, strict=True)
    ]
    return {"single": single or None, "shuffle": None if shuffle else False, "options": options}


def _credits_of_one(draft: Draft, answers: Sequence[Answer]) -> list[str]:
    for one in answers:
        if one.percent < 0:
            draft.lose(f"the option '{one.text[:30]}' earns nothing in place of {written(one.percent)} %")
    return [_credit(_share(one)) if _share(one) > 0 and not one.is_right else "" for one in answers]


def _credits_of_many(draft: Draft, answers: Sequence[Answer]) -> list[str]:
    """Credits are left out for the right options if all of them earn the usual share. The same goes for the wrong."""
    shares = [max(_share(one), Fraction(-1)) for one in answers]
    rights, wrongs = [share for share in shares if share > 0], [share for share in shares if share <= 0]
    is_usual = {
        True: all(abs(share - Fraction(1, len(rights))) < 1e-4 for share in rights),
        False: all(abs(share + Fraction(1, len(wrongs))) < 1e-4 for share in wrongs),
    }
    if not is_usual[True] and sum(rights) != 1:
        total = sum(one.percent for one in answers if one.percent > 0)
        draft.lose(f"its right options add up to {float(total):.4g} %, so its percentages give way to the usual score")
        return [""] * len(answers)
    return ["" if is_usual[share > 0] else _credit(share) for share in shares]


def _share(answer: Answer) -> Fraction:
    return exact_share(f"{answer.percent:.5f}")


def _credit(share: Fraction) -> str:
    return f"{written(Decimal(f'{float(100 * share):.5f}'))} %"


def true_or_false(draft: Draft, is_true: bool, if_true: str, if_false: str) -> Keys:
    words = draft.setting.words
    answers = [
        Answer(Decimal(100 * is_true), words["true"], if_true),
        Answer(Decimal(100 * (not is_true)), words["false"], if_false),
    ]
    return {"type": "choice"} | choice(draft, answers, single=True, shuffle=False)


def matching(pairs: Sequence[tuple[str, str]]) -> Keys:
    """A pair without an item is a spare answer. `match` cannot have those, so each item then becomes a choice."""
    targets = dict.fromkeys(to for _, to in pairs if to)
    items = [(item, to) for item, to in pairs if item]
    if len({to for _, to in items}) == len(targets):
        return {"type": "match", "pairs": [{"item": item, "to": to} for item, to in items]}
    parts = {
        f"item_{at}": {"prompt": item, "kind": "choice", "single": True}
        | {"options": [{"right" if target == to else "wrong": target} for target in targets]}
        for at, (item, to) in enumerate(items, 1)
    }
    return {"type": "problem", "ask": parts}


def essay(draft: Draft, for_marker: str, feedback: str) -> Keys:
    words = draft.setting.words
    explanation = feedback if for_marker and feedback != for_marker else ""
    answer = for_marker or feedback or words["no_model_answer"]
    return {"type": "open", "answer": answer, "criteria": [words["criterion"]], "explanation": explanation}


def one_part(draft: Draft, part: Keys) -> Keys:
    """A problem whose text asks the question itself."""
    has_symbol = part.get("kind") not in ("choice", "text")
    start = {"prompt": draft.setting.words["answer"], "symbol": symbol(draft) if has_symbol else None}
    return {"type": "problem", "ask": {"answer": start | part}}


def symbol(draft: Draft) -> str:
    """For a number that the question gives no letter. Any letter might mean something else in its text."""
    return rf"\text{{{draft.setting.words['result']}}}"


def text_part(draft: Draft, answers: Sequence[Answer], case: bool) -> Keys:
    rights, mistakes = [], []
    has_plain_key = any(one.is_right and not _WILDCARD.search(one.text) for one in answers)
    for one in worth_listing(draft, answers):
        text = one.text
        if _WILDCARD.search(text):
            if _WILDCARD.search(text := text.strip("* ")) or (one.is_right and has_plain_key):
                draft.lose(f"the answer '{one.text[:30]}' is left out, because * cannot stand for any text")
                continue
            draft.lose(f"the answer '{one.text[:30]}' became '{text[:30]}', because * cannot stand for any text")
        formula = '"' + " ".join(text.replace(r"\*", "*").split()) + '"'
        if one.is_right:
            rights.append(formula)
        else:
            mistakes.append(mistake(draft, formula, one))
    if not rights:
        raise InputError("no answer without a * in it earns the full points")
    accepted = {compared(formula[1:-1], case) for formula in rights}
    for one in answers:
        if not one.is_right and one.text != ANYTHING and compared(one.text, case) in accepted:
            draft.lose(f"the answer '{one.text[:30]}' now counts as right, as only its spacing or form differs")
    return {"kind": "text", "case": case or None} | keyed(draft, rights, mistakes, answers)


def keyed(draft: Draft, rights: Sequence[str], mistakes: Sequence[Keys], answers: Sequence[Answer]) -> Keys:
    """A part's key, `also` and mistakes. The feedback for the right answers and for * becomes its solution."""
    key, *also = dict.fromkeys(rights)
    if_right = paragraphs(*(one.feedback for one in answers if one.is_right))
    if_wrong = paragraphs(*(one.feedback for one in answers if one.text == ANYTHING and not one.is_right))
    solution = by_result(draft, if_right, "", if_wrong) if if_wrong else if_right
    return {"formula": key, "also": also, "mistakes": list(mistakes), "solution": solution}


def by_result(draft: Draft, if_right: str, if_partly_right: str, if_wrong: str) -> str:
    """Everybody sees a solution, so each feedback in it says whom it is for."""
    feedback = {"if_right": if_right, "if_partly_right": if_partly_right, "if_wrong": if_wrong}
    if len(set(feedback.values())) == 1 or (if_right == if_wrong and not if_partly_right):
        return if_right
    labelled = ((f"*{draft.setting.words[result]}*", text) for result, text in feedback.items() if text)
    return "\n\n".join(label + ("\n\n" if _STARTS_BLOCK.match(text) else " ") + text for label, text in labelled)


def mistake(draft: Draft, formula: str, answer: Answer, tolerance: str = "") -> Keys:
    credit = min(max(round(answer.percent), 0), 99)
    if answer.percent < 0:
        draft.lose(f"the answer '{answer.text[:30]}' earns nothing in place of {written(answer.percent)} %")
    say = answer.feedback or draft.setting.words["partly_right" if credit else "wrong"]
    return {"formula": formula, "tolerance": tolerance, "credit": f"{credit} %" if credit else None, "say": say}


def worth_listing(draft: Draft, answers: Sequence[Answer]) -> list[Answer]:
    """Leaves out *, and the answers that have neither a percentage nor feedback."""
    if any(one.text == ANYTHING and one.percent > 0 for one in answers):
        draft.lose("the points for any other answer (*) are left out")
    return [one for one in answers if one.text not in ("", ANYTHING) and (one.percent or one.feedback)]
