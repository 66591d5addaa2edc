"""One side of a line, taken apart into its synonyms and what is marked on each."""

import re
from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, field, replace

_MARK = re.compile(
    r"""(?P<end>;)
    | \{(?P<tag>[^{}]*+)\}
    | \[(?P<label>[^\[\]]*+)\]
    | (?<!\S)<(?P<keyword>[^<>]++)>
    | (?<![\w-])\((?P<aside>(?:[^()]|\([^()]*+\))*+)\)(?![\w-])
    | (?P<attached>\([^()]*+\))
    | (?<!\S)/(?P<abbr>[^/\s][^/]{0,40}+)(?<!\s)/(?![^\s;,])""",
    re.VERBOSE,
)
_CASE_TAG = re.compile(r"\+? ?(?:Nom|Gen|Dat|Akk)\b")
_ANY_MARK = re.compile(r"[;{\[<(/]")


@dataclass
class Term:
    """A word or phrase. Its text keeps the complements; everything else is set apart."""

    text: str = ""
    lemma: str = ""
    tags: list[str] = field(default_factory=list)
    labels: list[str] = field(default_factory=list)
    keywords: list[str] = field(default_factory=list)
    abbreviations: list[str] = field(default_factory=list)
    inner_asides: list[str] = field(default_factory=list)
    closing_asides: list[str] = field(default_factory=list)
    """Parentheses after the last word, which may speak of all the synonyms."""
    tsubj: list[str] = field(default_factory=list)
    tobj: list[str] = field(default_factory=list)
    domains: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    forms: list[str] = field(default_factory=list)


def terms_of(side: str, is_complement: Callable[[str], object]) -> list[Term]:
    """The synonyms between semicolons. `is_complement` tells which parentheses stay in the text."""
    if not _ANY_MARK.search(side):
        return [Term(side)] if side else []
    terms, start = [Term()], 0
    for mark in _MARK.finditer(side):
        _add_words(terms[-1], side[start : mark.start()])
        start = mark.end()
        if mark["end"]:
            terms.append(Term())
        else:
            _add_mark(terms[-1], mark, is_complement)
    _add_words(terms[-1], side[start:])
    for term in terms:
        term.text = " ".join(term.text.split()).replace(" ,", ",").strip(", ")
    return _without_empty(terms)


def _add_words(term: Term, words: str) -> None:
    term.text += words
    if words.strip():
        term.inner_asides += term.closing_asides
        term.closing_asides = []


def _add_mark(term: Term, mark: re.Match[str], is_complement: Callable[[str], object]) -> None:
    kind = mark.lastgroup or ""
    content = mark[kind].strip()
    if (
        kind == "attached"
        or (kind == "tag" and _CASE_TAG.match(content))
        or (kind == "aside" and is_complement(content))
    ):
        term.text += mark[0]
    elif content:
        lists = {
            "tag": term.tags,
            "label": term.labels,
            "keyword": term.keywords,
            "abbr": term.abbreviations,
            "aside": term.closing_asides,
        }
        lists[kind].append(content)


def _without_empty(terms: list[Term]) -> list[Term]:
    """Marks after a stray semicolon go to the word before. Parentheses alone are the word."""
    kept: list[Term] = []
    for term in terms:
        if not term.text and term.closing_asides and not kept:
            term.text = f"({term.closing_asides.pop(0)})"
        if term.text:
            kept.append(term)
        elif kept:
            for name, marks in vars(term).items():
                if isinstance(marks, list):
                    getattr(kept[-1], name).extend(marks)
    return kept


def word_set(words: str) -> frozenset[str]:
    return frozenset(words.split())


def either(words: str) -> str:
    """A regular expression for any of these whole words; `_` stands for a space."""
    choices = sorted((re.escape(word).replace("_", " ") for word in words.split()), key=len)
    return rf"(?<![\w’'-])(?:{'|'.join(reversed(choices))})(?![\w’'-])"


def tighten_slashes(text: str) -> str:
    return re.sub(r" ?/ ?", "/", text) if "/" in text else text


def without(pattern: re.Pattern[str], text: str) -> str:
    """The text less the matches, and less the punctuation that they leave behind."""
    words = (word.strip("/") for word in pattern.sub(" ", text).split())
    return " ".join(word for word in words if word.strip(",.…")).strip(", ")


def share_closing_complements(terms: list[Term]) -> None:
    """Give all synonyms the complements in parentheses after the last, if only it has any."""
    *others, last = terms
    closing = re.search(r"(?: \([^()]*\))+$", last.text)
    if closing and not any(term.text.endswith(")") for term in others):
        first_word = re.findall(r"\w*", closing[0][2:])[0]
        for term in others:
            if first_word not in re.findall(r"\w+", term.text.removeprefix("to ")):
                term.text += closing[0]


def spell_out(alternatives: re.Pattern[str], terms: list[Term]) -> list[Term]:
    """A term for each of the words between slashes that the expression finds."""
    spelled = []
    for term in terms:
        if found := alternatives.search(term.text):
            before, after = term.text[: found.start()], term.text[found.end() :]
            texts = (before + word + after for word in found[0].split("/"))
            spelled += [replace(deepcopy(term), text=text) for text in texts]
        else:
            spelled.append(term)
    return spelled


def read_nominals(complement: re.Pattern[str], terms: list[Term]) -> None:
    """Nouns and adjectives have complements too: `proud (of sth.)`."""
    share_closing_complements(terms)
    for term in terms:
        if "." in term.text or "(" in term.text:
            term.lemma = without(complement, term.text)
