"""The panel's own sentences: on a step, and on a parcel. The headline is that of the log and the report."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from itertools import compress

import numpy as np

from ..errors import listing
from ..messages import percent, rough, tr, trn
from ..report import sentences
from ..report.limits import limits_used, stated_limits
from ..report.sentences.refusals import without_parcel
from ..report.sentences.terms import is_expected
from ..solver.analysis.irreplaceability import Replacement
from ..solver.analysis.revision.change import Change
from ..solver.analysis.revision.reasons import Reason
from ..solver.problem.occurrences import Label
from ..solver.problem.result import Selection, evaluate, is_worse
from ..solver.problem.zoning import Zoning
from .state import tools
from .state.plan import Plan
from .state.reading import Reading
from .state.scenario import Scenario
from .widgets.basics import shortened

MOST_NAMED = 3  # in a list; the rest are counted
LONGEST_NAME = 40  # characters of a name


def headline(plan: Plan) -> tuple[str, str]:
    """What the plan on screen achieves, and how sure it is that none is better."""
    problem, wording = plan.problem, plan.inputs.wording
    if is_worse(problem, plan.selection, plan.result.best):
        best = sentences.achievement(problem, plan.result.best, wording)
        proof = tr("Plan 1 is better: {achievement}", achievement=best)
    else:
        proof = _proof(plan)
    return sentences.achievement(problem, plan.selection, wording), proof


def _proof(plan: Plan) -> str:
    """That of the log, or its gist where it would fill the dock."""
    if plan.result.proven_optimal and plan.problem.boundary_weight:
        return tr("Proven the best at this compactness.")
    grade, label, text = sentences.verdict(plan.problem, plan.result, plan.inputs.wording)
    return text if grade == "open" else tr("{verdict}.", verdict=label)


def step(change: Change, plan: Plan) -> str:
    """What was lost and gained, at what cost, and which parcels moved."""
    parts = _effects(change, plan)
    if change.rezoned:
        parts.append(tr("Changed zone: {parcels}.", parcels=_parcels(change.rezoned)))
    if change.came and change.rezoned is None:
        parts.append(tr("Came in: {parcels}.", parcels=_parcels(change.came)))
    if change.left and change.rezoned is None:
        parts.append(tr("Went out: {parcels}.", parcels=_parcels(change.left)))
    if not parts:
        return tr("The plan is the same.")
    if not change.lost and not change.gained:
        parts.insert(0, tr("The same species are covered."))
    return " ".join(parts)


def _effects(change: Change, plan: Plan) -> list[str]:
    parts = []
    if change.lost:
        parts.append(tr("Lost: {names}.", names=_species(plan, change.lost)))
    if change.gained:
        parts.append(tr("Gained: {names}.", names=_species(plan, change.gained)))
    money = plan.inputs.wording.money(abs(change.extra_cost))
    if change.extra_cost > 0:
        parts.append(tr("It costs {cost} more in all.", cost=money))
    if change.extra_cost < 0:
        parts.append(tr("It costs {cost} less in all.", cost=money))
    return parts


def comparison(name: str, theirs: Selection, change: Change, plan: Plan) -> str:
    """In the words of the headline, which leads with the new parcels, if the other plan holds the locks."""
    problem = plan.problem
    holds_locks = problem.mask(theirs.parcels)[problem.is_locked_in].all()
    describe = sentences.achievement if holds_locks else sentences.reserve_covers
    return tr(
        "{name}, by these targets: {achievement}\nFrom there to here: {changes}",
        name=name,
        achievement=describe(problem, theirs, plan.inputs.wording),
        changes=step(change, plan),
    )


def limits(plan: Plan) -> Iterable[str]:
    """What the plan uses of each limit of the table. The headline has the parcels and the cost."""
    stated = len(stated_limits(plan.problem))
    for use in limits_used(plan.problem, plan.selection, plan.inputs.wording)[-stated:] if stated else ():
        used = percent(use.share) if "%" in use.asked and use.share is not None else rough(use.used)
        values = {"name": shortened(use.name, LONGEST_NAME), "used": used, "asked": use.asked}
        if use.binds:
            yield tr("{name}: {used} ({asked}), which binds.", **values)
        else:
            yield tr("{name}: {used} ({asked}).", **values)


def hint(plan: Plan) -> str:
    if plan.problem.zones:
        return tr("Choose a zone, press Paint or Bar, and click parcels or drag a box.")
    return tr("Point at a parcel to see why it is in or out. Press Lock out and click it to do without.")


def unused(scenario: Scenario, reading: Reading | None) -> Iterable[str]:
    """What the scenario holds that has no effect, since zones have come or gone."""
    question = scenario.question
    if "ZONES" in question:
        tool = tools.tool_for(question)
        lost = [tools.definition(key) for key in question.values if not tool.parameterDefinition(key)]
        if labels := [
            each.description() for each in lost if question.get(each.name()) != each.defaultValue()
        ]:
            yield tr(
                "These settings don't apply to zones, and are left out: {labels}.", labels=listing(labels)
            )
    named = dict.fromkeys(zone for click in scenario.clicks.values() for zone in click.zones)
    if reading and (missing := [zone for zone in named if zone not in reading.zones]):
        yield tr("Clicks for these zones are left out until they are back: {zones}.", zones=listing(missing))


def result_beneath(name: str) -> str:
    return tr(
        "The layer '{name}' shows another plan under this one. Untick it to tell them apart.",
        name=shortened(name, LONGEST_NAME),
    )


def gone(parcels: Sequence[object]) -> str:
    return tr(
        "Parcels of this scenario that are no longer in the layer: {parcels}. The rest is kept.",
        parcels=listing(parcels, MOST_NAMED),
    )


def empty() -> str:
    return tr(
        "No parcel was found worth taking with these limits, targets and rules of shape. Ease one, or undo."
    )


def parcel_title(plan: Plan, position: int) -> str:
    problem = plan.problem
    parcel = problem.parcels[position]
    if plan.selection.zones:
        return tr("Parcel {parcel} is in the zone {zone}", parcel=parcel, zone=plan.selection.zones[parcel])
    if problem.is_locked_in[position]:
        return tr("Parcel {parcel} is locked in", parcel=parcel)
    if problem.is_locked_out[position]:
        return tr("Parcel {parcel} is locked out", parcel=parcel)
    if plan.selected[position]:
        return tr("Parcel {parcel} is in the plan", parcel=parcel)
    return tr("Parcel {parcel} is not in the plan", parcel=parcel)


def parcel_reasons(plan: Plan, position: int, replaced: Replacement | None) -> str:
    problem, reason = plan.problem, plan.reasons.of(position)
    why = _why_in if reason.is_selected else _why_out
    lines = [] if is_expected(problem) else list(why(plan, position, reason))
    if is_expected(problem) or problem.phylogeny:
        lines.append(_worth(plan, position))
    if problem.has_costs:
        lines.append(tr("It costs {cost}.", cost=plan.inputs.wording.money(problem.cost[position])))
    if problem.boundary_weight and reason.extra_boundary:
        length = plan.inputs.wording.length(abs(reason.extra_boundary))
        if reason.is_selected == (reason.extra_boundary > 0):
            lines.append(tr("Taking it shortens the boundary by {length}.", length=length))
        else:
            lines.append(tr("Taking it lengthens the boundary by {length}.", length=length))
    is_free = not (problem.is_locked_in[position] or problem.is_locked_out[position])
    if is_free and len(plan.selections) > 1:
        uses, plans = plan.uses[position], len(plan.selections)
        lines.append(tr("It is in {uses:,} of the {plans:,} plans found.", uses=uses, plans=plans))
    if replaced is not None:
        lines.append(without_parcel(problem, replaced, plan.inputs.wording))
        lines += [tr("Pink outlines mark these stand-ins.")] if replaced.stand_ins else []
    return "\n".join(lines)


def other_zones(plan: Plan, zoning: Zoning, position: int) -> Iterable[str]:
    """What each other zone would do for a parcel, with the rest of the plan left as it is."""
    problem, costs = plan.problem, zoning.table(zoning.cost)[:, position]
    own, covered = zoning.table(plan.taken)[:, position].argmax(), problem.covered(plan.held)
    for number, zone in enumerate(zoning.names):
        if number == own:
            continue
        if not zoning.allowed[number, position]:
            yield tr("{zone}: not allowed here.", zone=zone)
            continue
        moved = zoning.table(plan.taken.copy())
        moved[:, position] = np.arange(len(moved)) == number
        then = problem.covered(problem.held(moved.ravel()))
        lost = list(compress(problem.species, covered & ~then))
        gained = list(compress(problem.species, then & ~covered))
        effects = _effects(Change([], [], gained, lost, costs[number] - costs[own], None), plan)
        yield tr(
            "{zone}: {effects}", zone=zone, effects=" ".join(effects) or tr("The same species and cost.")
        )


def _worth(plan: Plan, position: int) -> str:
    """Where the score is no count of species."""
    problem = plan.problem
    flipped = set(plan.selection.parcels) ^ {problem.parcels[position]}
    worth = abs(evaluate(problem, flipped).score - plan.selection.score)
    if problem.phylogeny:
        return tr("To the rest of the plan it adds a branch length of {worth:rough}.", worth=worth)
    return tr("To the rest of the plan it adds {worth:rough} expected species.", worth=worth)


def _why_in(plan: Plan, position: int, reason: Reason) -> Iterable[str]:
    if len(reason.decided):
        yield tr("The plan relies on it for {names}.", names=_species_at(plan, reason.decided))
    if len(reason.helped) and plan.problem.aim.credits_progress:
        yield tr("It narrows the shortfall of {names}.", names=_species_at(plan, reason.helped))
    elif not len(reason.decided):
        yield tr("The rest of the plan covers its species too.")
    if reason.breaks_rule:
        yield tr("Without it, a rule on patches or a limit is broken.")


def _why_out(plan: Plan, position: int, reason: Reason) -> Iterable[str]:
    if len(reason.decided):
        yield tr("It would add {names}.", names=_species_at(plan, reason.decided))
    if len(reason.helped):
        yield tr("It would help, but not be enough, for {names}.", names=_species_at(plan, reason.helped))
    if not len(reason.decided) and not len(reason.helped):
        is_empty = not len(plan.problem.holdings.row(position))
        yield tr("It holds no species.") if is_empty else tr("The plan already covers all its species.")
    elif reason.breaks_rule:
        yield tr("But it would break a rule on patches, or a limit.")
    elif reason.breaks_limit and not plan.problem.is_locked_out[position]:
        yield tr("But the limit leaves no room. Lock it in to see what gives way.")


def _species_at(plan: Plan, positions: Iterable[int]) -> str:
    return _species(plan, [plan.problem.species[each] for each in positions])


def _species(plan: Plan, species: Sequence[Label]) -> str:
    return listing((shortened(plan.inputs.wording.name(each), LONGEST_NAME) for each in species), MOST_NAMED)


def _parcels(labels: Sequence[Label]) -> str:
    if len(labels) > MOST_NAMED:
        return trn("{count:,} parcel", "{count:,} parcels", len(labels))
    return trn("parcel {names}", "parcels {names}", len(labels), names=listing(labels))
