"""From surveys to the report's rows: each one-way link with its cause, evidence, fix and score."""

from dataclasses import dataclass
from operator import itemgetter

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.store import Store
from lexnet.ldb.progress import Progress
from lexnet.services.asymmetries.causes import NO_ENTRY, NO_RETURN, OVERSIGHT
from lexnet.services.asymmetries.no_entry import explain_no_entry
from lexnet.services.asymmetries.no_return import NoReturn
from lexnet.services.asymmetries.ranking import no_entry_score, no_return_score
from lexnet.services.asymmetries.references import References
from lexnet.services.asymmetries.setting import Finding, Setting, Side
from lexnet.services.asymmetries.tallies import Tallies
from lexnet.services.asymmetries.vocabulary import Vocabulary
from lexnet.services.linking.survey import Link, Survey
from lexnet.services.service import Row

_ROWS_A_NOTICE = 5_000


@dataclass
class _Row:
    """Instances' dicts share their keys, and so take half the memory of a dict display."""

    dictionary: str
    headword: str
    sense: str | None
    target: str
    status: str
    cause: str
    score: float
    evidence: str
    fix: str
    back: str
    target_entry: str | None
    target_sense: str | None
    verdict: str | None = None
    note: str | None = None


def diagnose(
    store: Store, surveys: list[Survey], witnesses: list[Dictionary], progress: Progress
) -> list[Row]:
    """The surest oversights come first; rows of one score stay in the dictionary's order."""
    sides = [_side(store, survey, witnesses, progress) for survey in surveys]
    settings = [Setting(here, there) for here, there in zip(sides, reversed(sides), strict=True)]
    rows = [row for setting in settings for row in _rows(setting, progress)]
    return sorted(rows, key=itemgetter("score"), reverse=True)


def _side(store: Store, survey: Survey, witnesses: list[Dictionary], progress: Progress) -> Side:
    dictionary = survey.direction.dictionary
    vocabulary = Vocabulary(store, dictionary, survey.entries, survey.back_entries)
    references = References(witnesses, dictionary.lang)
    references.read(store, (*survey.entries, *vocabulary.mentions), progress)
    return Side(survey, Tallies(survey), vocabulary, references)


def _rows(setting: Setting, progress: Progress) -> list[Row]:
    links, direction = setting.here.tallies.one_way, setting.here.survey.direction
    rows: list[Row] = [{}] * len(links)
    by_target = sorted(range(len(links)), key=lambda place: links[place].target)
    for done, place in enumerate(by_target):
        if done % _ROWS_A_NOTICE == 0:
            progress(f"Explaining links of {direction.dictionary.name}", done, len(links))
        rows[place] = _row(links[place], setting)
    return rows


def _row(link: Link, setting: Setting) -> Row:
    direction = setting.here.survey.direction
    status, finding, score = _judge(link, setting)
    row = _Row(
        dictionary=direction.dictionary.name,
        headword=link.headword,
        sense=link.sense.id,
        target=link.target,
        status=status,
        cause=finding.cause.name,
        score=score,
        evidence=finding.evidence,
        fix=_fix(link, status, finding),
        back=direction.back.name,
        target_entry=link.target if status == NO_RETURN else finding.near_entry,
        target_sense=finding.place,
    )
    return vars(row)


def _judge(link: Link, setting: Setting) -> tuple[str, Finding, float]:
    if link.target not in setting.there.survey.entries:
        finding = explain_no_entry(link, setting)
        return NO_ENTRY, finding, no_entry_score(link, finding.cause, setting)
    case = NoReturn(link, setting)
    finding = case.explain()
    return NO_RETURN, finding, no_return_score(link, case.closest, finding.cause, setting)


def _fix(link: Link, status: str, finding: Finding) -> str:
    """What `symmetrize` would add, after any respelling that would do instead."""
    if status == NO_ENTRY:
        addition = f"an entry “{link.target}” that gives “{link.headword}”"
    elif finding.place:
        addition = f"“{link.headword}” to {finding.place}"
    elif finding.cause is OVERSIGHT:
        addition = f"“{link.headword}” to “{link.target}”, as a new sense if none fits"
    else:
        addition = f"a sense to “{link.target}” that gives “{link.headword}”"
    return f"{finding.respelling}, or add {addition}." if finding.respelling else f"Add {addition}."
