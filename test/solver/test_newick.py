"""Trees as programs write them, and text that is no tree."""

import random

import pytest

from hs_reserve_selection.hs_algorithm import InputError, Occurrences, Phylogeny, Problem, evaluate
from hs_reserve_selection.hs_algorithm.solver.problem import newick


def diversity(text, species):
    occurrences = Occurrences.from_records(["site"] * len(species), species)
    return evaluate(Problem(occurrences, phylogeny=Phylogeny.from_newick(text)), ["site"]).score


@pytest.mark.parametrize(
    "text",
    [
        "((barn_owl:1,hawk:2):4,elk:8);",
        "((barn_owl:1,hawk:2):4,elk:8):16;",
        "\ufeff[&R] ( ( 'barn owl' : 1e0 , hawk : 0.2E+1 ) 95 : 4 ,\r\n elk : 8 ) root ;\r\n",
        "((barn_owl[&rate=0.1,range={1,2}]:[&h=3]1,hawk:2)0.98/100:4[100],elk:8)",
        "((\"barn owl\":1,hawk:2)'Aves (birds), s.l.':4,elk:8,:3);",
        "((barn owl:1,ha\nwk:2):4.\n0,elk:8);",
        "(((barn_owl:1,hawk:2,kite:7):3):1,elk:8);",
    ],
)
def test_each_spelling_is_the_same_tree(text):
    assert diversity(text, ["barn owl"]) == 5
    assert diversity(text, ["barn_owl", "hawk", "elk"]) == 15


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("((owl,hawk),elk);", "no branch lengths"),
        ("((owl:1,hawk):2,elk:3);", "have no length: hawk"),
        ("(owl:0,5,elk:3);", "with a point for decimals"),
        ("(barn_owl:1,'barn owl':2);", "more than once: barn owl"),
        ("(owl:-1,elk:2);", "length -1"),
        ("(owl:nan,elk:2);", "length nan"),
        ("#nexus\nbegin trees;", "write.tree"),
        ("(owl:1,elk:2);(owl:2,elk:1);", "more than one tree"),
        ("((owl:1,elk:2):1,ha", "brackets are closed"),
        ("(owl:1,elk:2));", "character 14"),
        ("(owl:1,'elk:2);", "character 8"),
        ("(owl:1:2,elk:2);", "character 7"),
        ("parcel,species\n1,owl", "Newick format"),
        ("", "Newick format"),
    ],
)
def test_a_fault_is_named(text, message):
    with pytest.raises(InputError, match=message):
        Phylogeny.from_newick(text)


@pytest.mark.parametrize(("limit", "message"), [("MAX_CHARACTERS", "3 characters"), ("MAX_NODES", "3 nodes")])
def test_a_tree_past_a_limit_is_refused(monkeypatch, limit, message):
    monkeypatch.setattr(newick, limit, 3)
    with pytest.raises(InputError, match=message):
        Phylogeny.from_newick("(a:1,b:1,c:1);")


def test_a_tree_may_be_far_deeper_than_the_stack():
    depth = 20_000
    text = "(" * depth + "deep:1" + "".join(f",t{number}:1):1" for number in range(depth))
    assert diversity(text, ["deep"]) == depth


def random_tree(rng):
    """Its text, and each branch's tips and length."""
    names = [
        f"{''.join(rng.choices('aé(),:;[]' + chr(39), k=3))}{number}" for number in range(rng.randint(2, 20))
    ]
    clades, branches = [("'" + name.replace("'", "''") + "'", {name}) for name in names], []
    while len(clades) > 1:
        rng.shuffle(clades)
        size, parts = rng.randint(2, 4), []
        for text, tips in clades[:size]:
            branches.append((tips, rng.randint(1, 999) / 8))
            length = format(branches[-1][1], rng.choice(["f", ".8e", "g"]))
            parts.append(f"{text}{rng.choice(['', ' ', '[a,(b]'])}:{length}")
        support = rng.choice(["", "97", "'node'"])
        clades[:size] = [(f"({','.join(parts)}){support}", set().union(*(tips for _, tips in clades[:size])))]
    return clades[0][0] + ";", names, branches


@pytest.mark.parametrize("seed", range(40))
def test_a_random_tree_has_the_diversity_of_its_branches(seed):
    rng = random.Random(seed)
    text, names, branches = random_tree(rng)
    chosen = rng.sample(names, rng.randint(1, len(names)))
    assert diversity(text, chosen) == sum(length for tips, length in branches if tips & set(chosen))


def test_damaged_text_is_a_tree_or_a_clear_error():
    rng, refused = random.Random(0), 0
    for _ in range(500):
        letters = list(random_tree(rng)[0])
        letters[rng.randrange(len(letters))] = rng.choice(["", *"(),:;[]'\" -e\n"])
        try:
            assert Phylogeny.from_newick("".join(letters)).length.min() >= 0
        except InputError:
            refused += 1
    assert 100 < refused < 500
