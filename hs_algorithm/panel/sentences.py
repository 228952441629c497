"""The panel's own sentences: on a step, and on a parcel. The headline is that of the log and the report."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

from ..errors import listing
from ..messages import number, rough, tr
from ..report import sentences
from ..report.sentences.plans import UNPROVEN
from ..report.sentences.refusals import without_parcel
from ..report.sentences.terms import WIDEST_USEFUL_GAP
from ..report.wording import count
from ..solver.analysis.irreplaceability import Replacement
from ..solver.analysis.revision.change import Change
from ..solver.analysis.revision.follow import is_worse
from ..solver.analysis.revision.reasons import Reason
from ..solver.problem.result import Selection
from .state.plan import Plan
from .widgets.basics import shortened

MOST_NAMED = 4  # in a list; the rest are counted
LONGEST_NAME = 40  # characters of a name


def headline(plan: Plan) -> tuple[str, str]:
    """What the plan on screen achieves, and how sure it is that none is better."""
    problem, wording = plan.problem, plan.inputs.wording
    if is_worse(problem, plan.selection, plan.result.best):
        proof = tr("Plan 1 is better: {}").format(sentences.achievement(problem, plan.result.best, wording))
    else:
        proof = _proof(plan)
    return sentences.achievement(problem, plan.selection, wording), proof


def _proof(plan: Plan) -> str:
    """That of the log, or its gist where it would fill the dock."""
    problem, result, wording = plan.problem, plan.result, plan.inputs.wording
    full, spent = sentences.certainty(problem, result, wording), sentences.already_spent(problem)
    if result.proven_optimal:
        is_weighted = bool(problem.boundary_weight)
        return (
            tr("Proven the best at this compactness.")
            if is_weighted
            else tr("Proven the best. {}").format(full)
        )
    gap, is_weighted = abs(result.bound - result.best.value), bool(problem.boundary_weight)
    is_useful = gap < WIDEST_USEFUL_GAP * (result.best.value - spent)
    if problem.aim.requires_all and (is_weighted or problem.has_costs) and is_useful:
        size = f"{math.ceil(1000 * gap / (result.best.value - spent)) / 10:g}%"  # up, since it is a limit
    elif is_weighted and not problem.aim.requires_all:
        size = tr("{} ({})").format(
            number(math.ceil(100 * gap) / 100), sentences.measure(problem, wording).lower()
        )
    else:
        return full.replace(UNPROVEN, tr("Not proven the best"))
    return tr("Not proven the best: another may be better by up to {}.").format(size)


def step(change: Change, plan: Plan) -> str:
    """Such as: 2 species lost (otter and crane); parcels 14 and 88 came in."""
    wording, parts = plan.inputs.wording, []
    for species, template in (change.lost, tr("{} lost ({})")), (change.gained, tr("{} gained ({})")):
        if species:
            names = _names([shortened(wording.name(each), LONGEST_NAME) for each in species], most=2)
            parts.append(template.format(wording.count(len(species)), names))
    if change.extra_cost:
        template = tr("costs {} more") if change.extra_cost > 0 else tr("costs {} less")
        in_all = tr(" in all") if plan.problem.is_locked_in.any() else ""  # the headline counts the new ones
        parts.append(template.format(rough(abs(change.extra_cost))) + in_all)
    for parcels, template in (change.came, tr("{} came in")), (change.left, tr("{} went out")):
        if parcels:
            parts.append(template.format(_parcels(parcels)))
    if not parts:
        return tr("The plan is the same.")
    if not change.lost and not change.gained:
        parts.insert(0, tr("the same species are covered"))
    return _sentence("; ".join(parts))


def comparison(name: str, theirs: Selection, change: Change, plan: Plan) -> str:
    """In the words of the headline, which leads with the new parcels, if the other plan holds the locks."""
    problem = plan.problem
    holds_locks = problem.mask(theirs.parcels)[problem.is_locked_in].all()
    covers = (sentences.achievement if holds_locks else sentences.reserve_covers)(
        problem, theirs, plan.inputs.wording
    )
    return tr("{}, by these targets: {}\nFrom there to here: {}").format(name, covers, step(change, plan))


def result_beneath(name: str) -> str:
    message = tr("The layer '{}' shows another plan under this one. Untick it to tell them apart.")
    return message.format(shortened(name, LONGEST_NAME))


def gone(parcels: Sequence[object]) -> str:
    message = tr("Parcels of this scenario that are no longer in the layer: {}. The rest is kept.")
    return message.format(listing(parcels, MOST_NAMED))


def empty() -> str:
    return tr(
        "No parcel was found worth taking with these limits, targets and rules of shape. Ease one, or undo."
    )


def parcel_title(plan: Plan, position: int) -> str:
    problem = plan.problem
    if problem.is_locked_in[position] or problem.is_locked_out[position]:
        state = tr("locked in") if problem.is_locked_in[position] else tr("locked out")
    else:
        state = tr("in the plan") if plan.selected[position] else tr("not in the plan")
    title = tr("Parcel {} is {}").format(problem.parcels[position], state)
    return title + (tr(" (cost {})").format(number(problem.cost[position])) if problem.has_costs else "")


def parcel_reasons(plan: Plan, position: int, replaced: Replacement | None) -> str:
    reason = plan.reasons.of(position)
    lines = list((_why_in if reason.is_selected else _why_out)(plan, position, reason))
    is_free = not (plan.problem.is_locked_in[position] or plan.problem.is_locked_out[position])
    if plan.problem.boundary_weight and reason.extra_boundary:
        template = tr("{} it, the boundary is {} km {}.")
        way = tr("longer") if reason.extra_boundary > 0 else tr("shorter")
        side = tr("Without") if reason.is_selected else tr("With")
        lines.append(template.format(side, rough(abs(reason.extra_boundary)), way))
    if is_free and len(plan.selections) > 1:
        template = tr("It is in {} of the {:,} plans found.")
        lines.append(template.format(plan.uses[position] or tr("none"), len(plan.selections)))
    if replaced is not None:
        lines.append(without_parcel(plan.problem, replaced, plan.inputs.wording))
        lines += [tr("Pink outlines mark these stand-ins.")] if replaced.stand_ins else []
    return "\n".join(lines)


def _why_in(plan: Plan, position: int, reason: Reason) -> Iterable[str]:
    if len(reason.decided):
        yield tr("The plan relies on it for {}.").format(_species(plan, reason.decided))
    if len(reason.helped) and plan.problem.aim.credits_progress:
        yield tr("It narrows the shortfall of {}.").format(_species(plan, reason.helped))
    elif not len(reason.decided):
        yield tr("The rest of the plan covers its species too.")
    if reason.breaks_rule:
        yield tr("Without it, a patch rule is broken.")


def _why_out(plan: Plan, position: int, reason: Reason) -> Iterable[str]:
    if len(reason.decided):
        yield tr("It would add {}.").format(_species(plan, reason.decided))
    if len(reason.helped):
        yield tr("It would help, but not be enough, for {}.").format(_species(plan, reason.helped))
    if not len(reason.decided) and not len(reason.helped):
        is_empty = not len(plan.problem.holdings.row(position))
        yield tr("It holds no species.") if is_empty else tr("The plan already covers all its species.")
    elif reason.breaks_rule:
        yield tr("But it would break a patch rule.")
    elif reason.breaks_limit and not plan.problem.is_locked_out[position]:
        yield tr("But the limit leaves no room. Lock it in to see what gives way.")


def _species(plan: Plan, positions: Iterable[int]) -> str:
    wording = plan.inputs.wording
    names = [shortened(wording.name(plan.problem.species[each]), LONGEST_NAME) for each in positions]
    return f"{wording.count(len(names))}: {_names(names)}"


def _parcels(labels: Sequence[object]) -> str:
    if len(labels) > MOST_NAMED:
        return count(len(labels), "parcel")
    template = tr("parcel {}") if len(labels) == 1 else tr("parcels {}")
    return template.format(_names(list(map(str, labels))))


def _names(names: Sequence[str], most: int = MOST_NAMED) -> str:
    rest = len(names) - most
    shown = [*names[:most], tr("{:,} more").format(rest)] if rest > 1 else list(names)
    return tr(" and ").join(filter(None, [", ".join(shown[:-1]), shown[-1]]))


def _sentence(text: str) -> str:
    return f"{text[0].upper()}{text[1:]}."
