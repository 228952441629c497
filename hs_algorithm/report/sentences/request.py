"""What was asked, in a board's words. A new rule has its sentence here."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from ...messages import number, percent, tr, trn
from ...solver.problem.problem import Problem
from ...solver.problem.result import Selection
from ..limits import stated_limits
from ..regions import Region
from ..target_rules import rule_of
from ..wording import Wording, labelled, paragraph, parcels, patches, span
from .aims import aim_words
from .preferences import preference_words
from .terms import amount, has_targets, locked_on_top
from .uncertainty import chance_asked, futures_asked
from .zonings import zone_targets_asked, zone_targets_missed

LONGEST_RULE = 120  # characters, on the first sheet
MOST_LIMITS = 4  # on the first sheet


def asked(problem: Problem, wording: Wording, regions: Sequence[Region] = ()) -> str:
    aim = aim_words(problem, wording).plain().asked()
    rules = [*_limits(problem, wording), _shares(regions), *_shape(problem, wording)]
    return paragraph(targets(problem, wording), aim, *rules)


def targets(problem: Problem, wording: Wording) -> str:
    wanted = chance_asked(problem, wording) if problem.probabilities else _targets(problem, wording)
    return paragraph(wanted, zone_targets_asked(problem), futures_asked(problem), _rule(wording.target_rule))


def _rule(expression: str) -> str:
    if rule := rule_of(expression):
        values = zip(rule.thresholds, rule.values(expression) or ())
        thresholds = "; ".join(labelled(each.label, number(value)) for each, value in values)
        return tr(
            "The rule is “{name}”, with these thresholds. {thresholds}.",
            name=rule.name,
            thresholds=thresholds,
        )
    if len(expression) > LONGEST_RULE:
        return tr("The targets follow a rule, which is given with the question in full.")
    return tr("The targets follow the rule {rule}.", rule=expression) if expression else ""


def _targets(problem: Problem, wording: Wording) -> str:
    found = problem.is_found
    if not has_targets(problem):
        return tr("The target is one occurrence of {each}.", each=wording.each)
    if problem.zones:  # a use has targets within zones alone
        found = found & (problem.asked_target > 0)
        if not found.any():
            return ""
    target, units = problem.asked_target[found], set(problem.unit[found])
    if len(units) == 1 and units != {"percent"} and target.min() == target.max():
        each = amount(problem, int(found.argmax()), target[0], wording)
        return tr("The target is {amount} for {each}.", amount=each, each=wording.each)
    shares = target / problem.total[found]
    share = span(percent(shares.min()), percent(shares.max()))
    return tr("The target is to protect {share} of {each}.", share=share, each=wording.each)


def is_it_met(problem: Problem, selection: Selection, wording: Wording) -> str:
    met, total = selection.species_covered, problem.species_total
    held = problem.held(problem.choices.mask(selection.plan))
    lowered = int((problem.covered(held) & (problem.target < problem.asked_target * (1 - 1e-9))).sum())
    missed = zone_targets_missed(problem, selection)
    if not has_targets(problem) or (missed and met == total):
        said = tr("The plan covers {covered}.", covered=wording.some_of(met, total))
    elif met == total:
        said = tr("Every target is met.")
    else:
        said = trn(
            "{count:,} of the {total:,} targets is met.",
            "{count:,} of the {total:,} targets are met.",
            met,
            total=total,
        )
    caveat = trn(
        "{count:,} target was first lowered to what is available.",
        "{count:,} targets were first lowered to what is available.",
        lowered,
    )
    return paragraph(said, missed, caveat if lowered else "")


def _limits(problem: Problem, wording: Wording) -> Iterator[str]:
    if problem.max_parcels is not None:
        yield tr("The limit is {parcels}.", parcels=parcels(problem.max_parcels))
    if problem.budget is not None:
        yield tr("The budget is {cost}.", cost=wording.money(problem.budget))
    if problem.is_locked_in.any() and (problem.max_parcels, problem.budget) != (None, None):
        if locked_on_top(problem):
            yield tr("What is locked in comes on top of that.")
        else:
            yield tr("What is locked in counts toward that.")
    for limit in stated_limits(problem)[:MOST_LIMITS]:
        yield tr("The limit on {name} is {asked}.", name=limit.name, asked=limit.asked())
    if len(stated_limits(problem)) > MOST_LIMITS:
        yield tr("More limits follow this sheet.")
    if barred := int(problem.is_locked_out.sum()):
        yield trn("{count:,} parcel is locked out.", "{count:,} parcels are locked out.", barred)


def _shares(regions: Sequence[Region]) -> str:
    shares = {region.asked() for region in regions}
    if len(shares) > 1:
        return tr("The regions have shares of their own to keep to.")
    return tr("Of each region, {share} is to be protected.", share=shares.pop()) if any(shares) else ""


def _shape(problem: Problem, wording: Wording) -> Iterator[str]:
    if problem.max_patches is not None:
        yield tr("The reserve may have at most {patches}.", patches=patches(problem.max_patches))
    if problem.max_new_patches is not None:
        yield trn(
            "At most {count:,} patch may be new.",
            "At most {count:,} patches may be new.",
            problem.max_new_patches,
        )
    if problem.min_patch_size:
        yield tr("A patch must have an area of {area:n} or more.", area=problem.min_patch_size)
    if problem.boundary_weight:
        yield tr(
            "Boundary counts against a plan, with a weight of {weight:n}.", weight=problem.boundary_weight
        )
    if problem.prefer:
        yield preference_words(problem, wording).asked()
    if problem.prefer and problem.allowance:
        yield aim_words(problem, wording).allowed(percent(problem.allowance))
