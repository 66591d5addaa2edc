"""Each language's own alphabetical order: å after z in Swedish, ch after h in Czech."""

from collections.abc import Callable
from functools import lru_cache
from typing import TypeAlias

import icu

SortKey: TypeAlias = Callable[[str], tuple[bytes, str]]


@lru_cache(maxsize=64)
def order_of(lang: str) -> SortKey:
    """A sort key that goes letter by letter, past spaces and hyphens, as dictionaries do."""
    collator = icu.Collator.createInstance(icu.Locale.forLanguageTag(lang))
    collator.setAttribute(icu.UCollAttribute.ALTERNATE_HANDLING, icu.UCollAttributeValue.SHIFTED)
    return lambda word: (collator.getSortKey(word), word)
