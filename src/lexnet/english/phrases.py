"""Cutting a definition into its defining phrases, without labels, examples and remarks."""

import re

MAX_DEFINITION = 2000
"""Genus terms are looked for in this many characters at the start of a definition."""

_ASIDE = re.compile(r" ?(?:\([^()]*\)|\[[^\[\]]*\])")
_SENTENCE_END = re.compile(
    r"""[.?!]
    (?<!\b[A-Z]\.)(?<!\.[a-z]\.)                    # not after initials
    (?<!\b(?:St|Mt|Dr|Mr|sp|pl|cf|Cf)\.)(?<!\b(?:esp|Esp|viz|usu|Mrs)\.)
    (?: \ (?=[A-Z"“-])                              # before a capital, or after a long word
      | (?<=[a-z]{4}\.)(?<!(?:orig|sing)\.)(?<!(?:specif|colloq)\.)\ )""",
    re.VERBOSE,
)
_REMARK = re.compile(
    r"""[;,:]\ ?(?:--|—|["“])
      |[;:]\ (?:as|e\.g\.|thus|such\ as|for\ example)[,:\ ]
      |\ See\ (?=[A-Z]|under)""",
    re.VERBOSE,
)
_LEAD_IN = re.compile(
    r"""(?:(?:hence|also|specif(?:ically)?|esp(?:ecially)?|fig(?:uratively)?|lit(?:erally)?
        |orig(?:inally)?|formerly|properly|primarily|strictly|usually|commonly|generally|particularly
        |sometimes|often|now|later|anciently|loosely|colloq(?:uially)?|collectively|popularly
        |metaphorically|familiarly|chiefly|but|and|or|more|most|less|then|afterwards?|rarely|pl)\b
        [.,:]*(?:\ |(?<=:))(?=an?\ |the\ |to\ |one\ |any|that\ |in\ |by\ |\w+ly[,:]|(?<=[.,:]\ ))
      |\w+ly[,:]\ (?=an?\ |the\ |to\ |one\ |any|that\ )
      |(?:in|among|with|by|at|on|as|under|of|for|according|when|from|before|during)\ [^;]{2,90}?
        [,:]\ (?=an?\ |the\ |to\ |one\ |any|that\ )
      |(?:in|among|by)\ [^,;]{2,40}[,:]\ (?!or\ |and\ )
      |(?:specif|esp|especially|specifically|hence|also|as|pl)\W*$
      |(?-i:[a-z]|adj|adv|prop)\.(?:\ |$)
      |designating\ |denoting\ |pl\.\ (?!of)|\W+
    )+""",
    re.VERBOSE | re.IGNORECASE,
)
_CROSS_REFERENCE = re.compile(
    r"""(?:see(?:\ also|\ under)?(?=\ (?-i:[A-Z0-9])|\ (?:the|in)\ (?-i:[A-Z]))|see\ under
      |(?:the\ )?same\ as|cf\.|=
      |(?:an?\ |the\ )?(?:(?:obs\.|obsolete|old|archaic|variant)\ (?:form|spelling)
        |variant|vars?\.?|fem\.|alt\.|pl\.|plural|sing\.)\ of
        (?=\ (?:(?-i:[A-Z])|[\w-]+(?:$|[.,;])))
    )\ (?:\d\w*\ )?(?P<target>[^.,;:(]+)""",
    re.VERBOSE | re.IGNORECASE,
)
_INFLECTED_FORM = re.compile(
    r"""\W*+(?:the\ |an?\ )?
      (?:(?:(?:obs|imp|p{1,2}|pr|pres|pret|pers?|sing|pl|indic|subj|vb|[nav]|adj|comp(?:ar)?|superl)\.
           |&|(?:1st|2n?d|3r?d)\.?|archaic|strong|old)(?:,|\ or|\ and)?\ ?)++
      (?:(?:of|from)\ |(?<=p\.\ p\.\ ))(?:the\ verb\ )?(?:\d\w*\ )?
      (?P<target>(?-i:[A-Z])[^.,;:(]*|[\w-]+(?=$|[.,;]))""",
    re.VERBOSE | re.IGNORECASE,
)


def defining_phrases(definition: str) -> list[str]:
    """The phrases between the semicolons of the first sentence. A cross-reference has none."""
    if _INFLECTED_FORM.match(definition):
        return []
    text = _first_sentence(definition)
    if remark := _REMARK.search(text):
        text = text[: remark.start()]
    phrases = [_without_lead_in(phrase.strip()) for phrase in text.split(";")]
    if _CROSS_REFERENCE.match(phrases[0]):
        return []
    return [phrase for phrase in phrases if phrase]


def cross_reference(definition: str) -> str | None:
    """The synonym that a definition such as "Same as Pandour." consists of."""
    sentence = _without_lead_in(_first_sentence(definition))
    match = _INFLECTED_FORM.match(definition) or _CROSS_REFERENCE.match(sentence)
    return match["target"].strip() if match and "under" not in match[0].split()[:2] else None


def _first_sentence(definition: str) -> str:
    if len(definition) > MAX_DEFINITION:
        definition = definition[:MAX_DEFINITION].rpartition(" ")[0]
    text = " ".join(definition.replace("`", "'").split())
    if "(" in text or "[" in text:
        text = _ASIDE.sub("", _ASIDE.sub("", text))
    text = _without_lead_in(text)
    return text[: end.start()] if (end := _SENTENCE_END.search(text)) else text


def _without_lead_in(phrase: str) -> str:
    return phrase[match.end() :] if (match := _LEAD_IN.match(phrase)) else phrase
