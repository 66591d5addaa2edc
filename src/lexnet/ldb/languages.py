"""Languages as BCP 47 tags."""

from functools import lru_cache

from lexnet.ldb.errors import InputError

UNDETERMINED = "und"


@lru_cache(maxsize=1024)
def language_tag(name: str) -> str:
    """The tag for a code or a name: `en`, `eng` and `English` all give `en`."""
    import langcodes

    name = name.strip()
    if langcodes.tag_is_valid(name):
        return langcodes.standardize_tag(name)
    try:
        language = langcodes.find(name)
    except LookupError:
        raise InputError(
            f"{name!r} is not a language that lexnet knows; give a BCP 47 tag such as en or pt-BR"
        ) from None
    return language.to_tag()


def may_be_english(tag: str) -> bool:
    """A language that nobody named may be English."""
    return tag.partition("-")[0] in ("en", UNDETERMINED)
