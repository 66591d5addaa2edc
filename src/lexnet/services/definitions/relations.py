"""The relations that a dictionary's defining formulas state."""

from collections import defaultdict
from collections.abc import Collection
from pathlib import Path

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.english.concordance import KeyPhrase
from lexnet.english.relation_table import Rule, built_in_rules, rules_of
from lexnet.english.relations import RelationFinder
from lexnet.ldb.errors import NotFoundError, Place
from lexnet.ldb.progress import Progress
from lexnet.ldb.spelling import clean
from lexnet.services.definitions.formulas import read_definitions, reporting
from lexnet.services.definitions.toml_file import read_toml
from lexnet.services.service import Row


def read_rules(table: str | Path | None) -> list[Rule]:
    """The built-in rules and the user's. Where both have a formula, the user's rule holds."""
    own = rules_of(read_toml(Path(table)), Place(str(table))) if table else []
    return list({(rule.pos, rule.formula): rule for rule in (*built_in_rules(), *own)}.values())


def table_rows(rules: list[Rule]) -> list[Row]:
    formulas = defaultdict(list)
    for rule in rules:
        formulas[rule.relation, rule.pos].append(rule.formula)
    return [
        {"relation": relation, "pos": pos, "formulas": listed}
        for (relation, pos), listed in sorted(formulas.items())
    ]


def stated_relations(
    store: Store,
    dictionary: Dictionary,
    rules: list[Rule],
    names: Collection[str],
    pos: str | None,
    target: str | None,
    progress: Progress,
) -> list[Row]:
    wanted = _wanted(rules, names)
    target = target and clean(target).lower()
    definitions = read_definitions(store, dictionary, pos, _telltales(rules, wanted, target))
    # All rules take part, since "having no" must keep "having" from matching.
    finder = RelationFinder(rules)
    return [
        {"sense": str(sense), **found._asdict()}
        for sense, text in reporting(definitions, progress)
        for found in finder.relations(sense.pos, text)
        if found.relation in wanted and (not target or found.target.lower() == target)
    ]


def _wanted(rules: list[Rule], names: Collection[str]) -> set[str]:
    known = {rule.relation for rule in rules}
    wanted = {name if name in known else name.replace(" ", "-").lower() for name in names}
    if unknown := sorted(wanted - known):
        raise NotFoundError(
            f"there is no relation {unknown[0]!r}; choose from {', '.join(sorted(known))}"
        )
    return wanted or known


def _telltales(rules: list[Rule], wanted: set[str], target: str | None) -> list[str] | None:
    """Texts of which any definition that matters holds one, so that Neo4j sends only those."""
    if target:
        forms = KeyPhrase(target).forms
        return forms[0] if forms else None
    formulas = [rule.formula for rule in rules if rule.relation in wanted]
    if len(formulas) == len(rules):
        return None
    longest_words = (max(KeyPhrase(f).forms, key=lambda forms: len(forms[0])) for f in formulas)
    return sorted({form for forms in longest_words for form in forms})
