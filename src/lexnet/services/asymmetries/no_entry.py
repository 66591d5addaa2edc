"""Why a link's target has no entry."""

from lexnet.services.asymmetries import causes
from lexnet.services.asymmetries.notation import difference, rare_label
from lexnet.services.asymmetries.setting import Finding, Setting
from lexnet.services.linking.choice import is_compatible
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
    returning = [hdw for hdw in near if _gives_back(hdw, link, setting)]
    fitting = returning or [hdw for hdw in near if _may_be_meant(hdw, link, setting)]
    if not fitting:
        return None
    entry = fitting[0]
    answer = "gives" if returning else "does not give"
    evidence = f"The entry is “{entry}”, which {answer} “{link.headword}”."
    return Finding(
        causes.VARIANT,
        evidence + difference(link.target, entry),
        respelling=f"Write “{entry}” for “{link.target}”",
        near_entry=entry,
    )


def _derived_form(link: Link, setting: Setting) -> Finding | None:
    for base in setting.there.vocabulary.form(link.target).bases:
        if base in setting.there.survey.entries and _gives_back(base, link, setting):
            evidence = f"“{link.target}” is a form of “{base}”, which gives “{link.headword}”."
            return Finding(causes.DERIVED_FORM, evidence, near_entry=base)
    return None


def _phrase(link: Link, setting: Setting) -> Finding | None:
    is_phrase = setting.there.vocabulary.notation.is_phrase(link.target)
    if is_phrase and not setting.there.references.entering(link.target):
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


def _may_be_meant(entry: str, link: Link, setting: Setting) -> bool:
    senses = setting.there.survey.entries[entry]
    return not senses or any(is_compatible(link.sense.pos, sense.pos) for sense in senses)


def _given_in(link: Link, setting: Setting) -> str:
    mentions = setting.there.vocabulary.mentions[link.target]
    return f"given in {mentions:,} entries" if mentions > 1 else "given in this one entry"
