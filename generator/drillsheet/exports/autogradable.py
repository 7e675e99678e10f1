"""Which parts of a question an LMS can grade, and what is lost in any LMS."""

from drillsheet.exports.export import Entry
from drillsheet.losses import Loss, Losses
from drillsheet.questions.view import Instance, Part


def autogradable_parts(instance: Instance) -> list[Part]:
    """If there are none, the whole question becomes a free answer that a teacher marks."""
    return [part for part in instance.view.parts if part.field.is_autogradable]


def note_common_losses(entry: Entry, instance: Instance, losses: Losses) -> None:
    marked, model = autogradable_parts(instance), entry.question.model
    computed = {part.name for part in marked if model and part.name in model.keys}
    found = [loss for part in instance.view.parts for loss in part.field.lms_losses()] if marked else [Loss.BY_HAND]
    if model and any(model.needs(name) & computed for name in computed):
        found.append(Loss.FOLLOW_THROUGH)
    if entry.question.draws_options:
        found.append(Loss.DRAWN)
    for loss in found:
        losses.note(loss, entry.id)
