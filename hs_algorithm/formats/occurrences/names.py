"""What the names in a table mean: which are one species, and which are no species at all."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from ...errors import InputError, listing
from ...messages import tr
from ..table.cells import Cell, field_key, id_key, is_blank, name_key, quoted, require_legible, text
from ..table.column import PAIR_BASE, Column, numbered, paired
from ..table.placeholders import is_placeholder
from ..table.reading import Reading
from ..table.table import Table

SCIENTIFIC_FIELDS = ("scientificName", "sci_name", "scientific", "binomial")  # a shapefile cuts the first
_EPITHET_FIELDS = ("species", "sp", "epithet", "specificEpithet")
_FULL_NAME_FIELDS = (*SCIENTIFIC_FIELDS, "taxon", "taxon_name", "species_name")

_EPITHET = r"(?!spp?\b|cf\b|aff\b)[a-z][a-zëï-]+(?![^ ])"
_PARTICLE = r"(?:(?:d[aeiu]|de[lnr]|la|le|v[ao]n) |d')"  # as in de Candolle
_SPECIES = re.compile(rf"[A-Z][a-zë]+ (?:[x\u00d7] ?)?{_EPITHET}")
_BINOMIAL = re.compile(rf"{_SPECIES.pattern}(?: (?!{_PARTICLE}){_EPITHET})?")
_LOWER_RANK = re.compile(rf" (?:subsp|ssp|var|subvar|forma|f)\.? (?!ex |in |et ){_EPITHET}")
_AUTHOR = re.compile(rf" \(?{_PARTICLE}*[A-ZÀ-ÞČŁŠŽ](?:[^\W\d_]|\.)")
_PLAINLY_AUTHOR = re.compile(r"[A-Z][a-z]*\.|, (?:1[789]|20)\d\d\b")  # an abbreviation or a year
_OTHER_TAXON = re.compile(
    r"\b(?:auct|sensu|non|agg|s\. ?(?:l|lat|s|str)|x|cv|Domestic)\b|['\"\u00d7] ?[A-Z]\w+['\"]|\u00d7"
)
_GENUS = re.compile(r"([A-Z][a-z]+)(?:( spp?\.?| indet\.?| cf\. \w+)| [A-Z][a-z]*\.| \(?[A-Z]\w+, \d{4}\)?)?")
_FAMILY = re.compile(r"(?:aceae|idae|iformes)$")
_LATIN_ENDING = re.compile(r"(?:[aiox]|ae|[ieun]s|um)\b")
_ONE_OF_SEVERAL = re.compile(r".* spp?\.(?: \(.*)?$|\S+ \S+(?:/| [x\u00d7] )")  # a group, a pair or a cross


def name_fields(table: Table, species: str) -> list[str]:
    """The field of the species and, if that may hold only epithets, a field that gives their genus."""
    own = table.names[table.position(species)]
    may_hold_epithets = any(table.find(name) == own for name in _EPITHET_FIELDS)
    genus = table.find(*_FULL_NAME_FIELDS, "genus") if may_hold_epithets else None
    return [species, genus] if genus else [species]


def species_names(species: Column, genus: Column | None = None) -> tuple[list[str], np.ndarray]:
    """From the columns of `name_fields`: the distinct names, and each row's position among them.

    The position is -1 for a blank, and for a placeholder such as "unknown".
    """
    table, written, codes = species.table, species.legible_cells(), species.codes
    names = ["" if is_blank(cell) else id_key(cell) for cell in table.cancellable(written)]
    if unknown := [code for code, name in enumerate(names) if is_placeholder(name)]:
        table.note(
            tr(
                "Field {field} has {names} in {place}. That is no species, so such rows were left out. To "
                "count one, give it a name.",
                field=species.name,
                names=listing(quoted(written[code]) for code in unknown),
                place=species.places(np.isin(codes, unknown)),
            )
        )
        for code in unknown:
            names[code] = ""
    if genus is not None and (joined := _whole_names(names, species, genus)):
        written = names = joined[0]
        codes = joined[1]
    return numbered(merged_names(names, table, written), codes)


def merged_names(names: Sequence[str], table: Reading, written: Sequence[Cell] = ()) -> list[str]:
    """Each name in the spelling that its species is to have. Notes say what was merged or is doubtful.

    written: the cells behind the names, for those notes.
    """
    first: dict[str, tuple[str, int]] = {}
    merged = []
    spellings: dict[str, None] = {}
    for position, name in enumerate(table.cancellable(names)):
        spelling, first_position = first.setdefault(_spelling_key(name), (name, position))
        merged.append(spelling)
        if name and first_position != position and (written or names)[position] != spelling:
            spellings[_merger((written or names)[position], spelling)] = None
    if spellings:
        table.note(
            tr(
                "Species names in {table} that differ only in case, spacing or underscores were merged: "
                "{names}.",
                table=table.title,
                names=listing(spellings),
            )
        )
    distinct = [spelling for spelling, _ in first.values()]
    require_legible(distinct, table.title)
    bare = _same_but_for_author(distinct, table)
    return [bare.get(name, name) for name in merged]


def without_author(name: str) -> str:
    """Salix alba for Salix alba L. A name that has no author, or is not a binomial, stays whole."""
    if name.count(" ") < 2 or not (binomial := _BINOMIAL.match(name)):
        return name
    rest = name[binomial.end() :]
    parts = _LOWER_RANK.split(rest)
    if _OTHER_TAXON.search(rest) or not all(_AUTHOR.match(part) for part in parts if part):
        return name
    return binomial[0] + "".join(_LOWER_RANK.findall(rest))


def species_level(column: Column, joins_subspecies: bool) -> Column:
    """A column of scientific names, without those of higher taxa, of crosses and of pairs of species."""
    names = list(map(text, column.table.cancellable(column.cells)))
    if not any(map(_BINOMIAL.match, names)):  # so they are no scientific names after all
        return column
    names = ["" if _GENUS.fullmatch(name) or _ONE_OF_SEVERAL.match(name) else name for name in names]
    if joins_subspecies:
        names = [found[0] if (found := _SPECIES.match(name)) else name for name in names]
    return replace(column, cells=names)


def is_latin(names: Sequence[str]) -> bool:
    """Barn owl has the form of a binomial too, but most Latin words have one of a few endings."""
    bare = (" ".join(re.split(r"[ _.]+", name)[:2]) for name in names)
    return 2 * sum(bool(_BINOMIAL.fullmatch(name) and _LATIN_ENDING.search(name)) for name in bare) > len(
        names
    )


def higher_taxa(names: Sequence[str]) -> list[str]:
    """Those of a genus or a family, such as Salix sp. A lone word, such as Aves, only among Latin names."""
    lone = list(filter(None, map(_GENUS.fullmatch, names)))
    binomials = [name for name in names if _BINOMIAL.match(name)] if lone else []
    genera = {name.partition(" ")[0] for name in binomials} if is_latin(binomials) else set()
    return [
        name[0]
        for name in lone
        if name[2]
        or _FAMILY.search(name[1])
        or name[1] in genera
        or (genera and _LATIN_ENDING.search(name[1]))
    ]


def refuse_higher_taxa(names: Sequence[str], table: Reading, key: str) -> None:
    """key: the parameter by which the user says that the names are meant."""
    if taxa := higher_taxa(names):
        raise InputError(
            tr(
                "These names in {table} are of a genus or a larger group, but each would count as a species "
                "of its own: {names}. Remove them or, to protect them as such, choose the fields of the "
                "species yourself ({key}).",
                table=table.title,
                names=listing(taxa),
                key=key,
            )
        )


def name_finder(species: Sequence[str]) -> Callable[[str], str | None]:
    """A function from a name in another table to the one of these species that it means, if any."""
    exact = {_spelling_key(id_key(name)): name for name in species}
    authored = defaultdict(list)
    for name in species:
        authored[_spelling_key(without_author(text(name)))].append(name)

    def find(name: str) -> str | None:
        key = _spelling_key(name)
        if key in exact:
            return exact[key]
        if len(authored.get(key, ())) == 1:
            return authored[key][0]
        return exact.get(_spelling_key(without_author(name))) if _PLAINLY_AUTHOR.search(name) else None

    return find


def with_genus(name: str, cell: Cell, field: str) -> str:
    """A single word with its genus before it, from a cell of a field of genera or of whole names."""
    if not name or " " in name or is_blank(cell):
        return name
    genus, *rest = text(cell).split()
    is_epithet = _holds_genera(field) or name.casefold() in map(str.casefold, rest)
    return f"{genus} {name}" if is_epithet and (rest or genus != name) else name


def _spelling_key(name: str) -> str:
    return name_key(name.replace("_", " "))


def _merger(old: Cell, new: str) -> str:
    return tr('"{old}" into "{new}"', old=old, new=new)


def _holds_genera(field: str) -> bool:
    return field_key(field) == "genus"


def _whole_names(names: list[str], species: Column, genus: Column) -> tuple[list[str], np.ndarray] | None:
    """Whole names and each row's position among them; None unless the names are plainly epithets.

    They are if a field of whole names holds them after its first word, or if one stands in two genera.
    """
    if all(" " in name for name in names if name):
        return None
    pairs, codes = np.unique(paired(species.codes, genus.codes), return_inverse=True)
    whole, genera = [], defaultdict(set)
    for own, other in (divmod(pair, PAIR_BASE) for pair in species.table.cancellable(pairs.tolist())):
        whole.append(with_genus(names[own], genus.cells[other], genus.name))
        if whole[-1] != names[own]:
            genera[names[own].casefold()].add(whole[-1].casefold())
            example = whole[-1]
    if not any(len(found) > 1 or not _holds_genera(genus.name) for found in genera.values()):
        return None
    require_legible(whole, species.table.title)
    species.table.note(
        tr(
            "Field {field} of {table} holds epithets, so each was joined to its genus from {other_field}, "
            "as in {text}. If they are whole names, remove or rename that field.",
            field=species.name,
            table=species.table.title,
            other_field=genus.name,
            text=quoted(example),
        )
    )
    return whole, codes


def _same_but_for_author(names: Sequence[str], table: Reading) -> dict[str, str]:
    """The bare name for each name that is plainly the same with its author. Others are only doubted.

    Two authors may mean two species, and what looks like an author may be a stock or a life stage.
    """
    groups = defaultdict(list)
    for name in table.cancellable(names):
        groups[without_author(name)].append(name)
    same, doubts = {}, []
    for bare, group in groups.items():
        authored = [name for name in group if name != bare]
        if len(group) == 2 and len(authored) == 1 and _PLAINLY_AUTHOR.search(authored[0]):
            same[authored[0]] = bare
        elif len(group) > 1:
            doubts.append(" / ".join(map(quoted, group[:3])))
    if same:
        table.note(
            tr(
                "Species named both with and without their author in {table} were merged: {names}.",
                table=table.title,
                names=listing(map(_merger, same, same.values())),
            )
        )
    if doubts:
        table.note(
            tr(
                "These names in {table} may differ only in their author, but count as different species: "
                "{names}. If they are one species, spell them alike.",
                table=table.title,
                names=listing(doubts, 5),
            )
        )
    return same
