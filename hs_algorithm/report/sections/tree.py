"""How much evolutionary history a plan holds, and the longest branches that it loses."""

from __future__ import annotations

import numpy as np

from ...messages import percent, tr
from ...solver.problem.goals import Credit
from ..blocks import Section
from ..reserve import Reserve
from ..sentences.terms import tree_length
from ..tables import LEADING_ROWS, PageColumn, PageTable, numbers, shares
from ..wording import paragraph


def tree_section(reserve: Reserve) -> Section | None:
    problem, branches = reserve.problem, reserve.problem.branches
    if branches is None or problem.phylogeny is None:
        return None
    whole, score = tree_length(problem), reserve.selection.score
    is_expected = branches.credit is Credit.CHANCE
    values = {"share": percent(score / whole), "score": score, "whole": whole}
    if is_expected:
        held = tr(
            "The plan is expected to hold {share} of the tree: a length of {score:n} of {whole:n}.", **values
        )
    else:
        held = tr("The plan holds {share} of the tree: a length of {score:n} of {whole:n}.", **values)
    opening = paragraph(
        held,
        tr("That is Faith's phylogenetic diversity, up to the root, of the species found in any parcel."),
        ""
        if problem.aim.measure == "score"
        else tr("Under this aim the tree measures the plan, but does not steer it."),
    )
    earned = branches.earned(branches.held(problem.choices.mask(reserve.selection.plan)))
    lost = branches.reward * branches.is_found * (1.0 - earned)
    longest = np.argsort(-lost, kind="stable")[: min(LEADING_ROWS, np.count_nonzero(lost))]
    under = problem.phylogeny.species_under(longest.tolist(), problem.species)
    table = PageTable(
        numbers(tr("Length"), branches.reward[longest]),
        shares(tr("Share of the tree"), branches.reward[longest] / whole),
        shares(tr("Chance of loss"), 1 - earned[longest]) if is_expected else None,
        PageColumn(tr("The branch leads to"), reserve.name_lists(under)),
    )
    note = (
        tr("These branches have the greatest expected loss:")
        if is_expected
        else tr("These are the longest branches that are lost:")
    )
    return Section(tr("Evolutionary history"), [opening, [note, table] if len(longest) else None])
