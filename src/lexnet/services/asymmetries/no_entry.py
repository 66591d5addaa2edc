"""Why a link's target has no entry."""

from lexnet.services.asymmetries import causes
from lexnet.services.asymmetries.notation import rare_label
from lexnet.services.asymmetries.setting import Finding, Setting
from lexnet.services.linking.survey import Link


def explain_no_entry(link: Link, setting: Setting) -> Finding:
    return (
        _variant(link, setting)
        or _derived_form(link, setting)
        or _phrase(link, setting)
        or _rare_word(link)
        or _missing_entry(link, setting)
    )


def _variant(link: Link, setting: Setting) -> Finding | None:
    near = setting.there.vocabulary.headwords_like(link.target)
    if not near:
        return None
    returning = [hdw for hdw in near if _gives_back(hdw, link, setting)]
    entry = (returning or near)[0]
    answer = "gives" if returning else "does not give"
    return Finding(
        causes.VARIANT,
        f"The entry is “{entry}”, which {answer} “{link.headword}”.",
        respelling=f"Write “{entry}” for “{link.target}”",
        near_entry=entry,
    )


def _derived_form(link: Link, setting: Setting) -> Finding | None:
    for base in setting.there.vocabulary.form(link.target).bases:
        if base in setting.there.survey.entries:
            answer = f" and gives “{link.headword}”" if _gives_back(base, link, setting) else ""
            evidence = f"“{link.target}” looks like a form of “{base}”, which has an entry{answer}."
            return Finding(causes.DERIVED_FORM, evidence, near_entry=base)
    return None


def _phrase(link: Link, setting: Setting) -> Finding | None:
    there = setting.there
    if there.vocabulary.notation.is_phrase(link.target) and not there.references.entering(
        link.target
    ):
        return Finding(causes.PHRASE, f"“{link.target}” is a phrase, {_given_in(link, setting)}.")
    return None


def _rare_word(link: Link) -> Finding | None:
    if label := rare_label(link.sense.words[link.target]):
        return Finding(causes.RARE_SENSE, f"“{link.target}” is labelled “{label}” here.")
    return None


def _missing_entry(link: Link, setting: Setting) -> Finding:
    evidence = f"“{link.target}” is {_given_in(link, setting)} but has none of its own."
    if other := setting.there.references.entering(link.target):
        evidence += f" It is a headword in {other}."
    return Finding(causes.MISSING_ENTRY, evidence)


def _gives_back(entry: str, link: Link, setting: Setting) -> bool:
    return setting.here.vocabulary.form(link.headword).key in setting.given_by(entry).by_key


def _given_in(link: Link, setting: Setting) -> str:
    mentions = setting.there.vocabulary.mentions[link.target]
    return f"given in {mentions:,} entries" if mentions > 1 else "given in this one entry"
