"""The page for a word's frames, and for the chain that selects its translation."""

from fastapi import APIRouter
from fastapi.responses import Response

from lexnet.services.web.pages.sheet import NewSheet, largest
from lexnet.services.web.parameters import Served

router = APIRouter()


@router.get("/frames")
def frames(
    lexicon: Served,
    sheet: NewSheet,
    verb: str = "",
    subject: str = "",
    object: str = "",
    sentence: str = "",
    dictionary: str = "",
    length: int = 2,
) -> Response:
    shelf = [row for row in lexicon.list() if row["target_lang"]]
    dictionary = dictionary or largest(shelf)
    form = {"verb": verb, "subject": subject, "object": object, "sentence": sentence}
    with sheet.asking():
        chosen = []
        if sentence.strip():
            chosen = lexicon.select_sentence(sentence, dictionary=dictionary, length=length)
            # The form shows how the sentence was read, ready to be corrected.
            form = {role: chosen[0].get(role) or "" for role in form}
        elif verb.strip() and (subject or object):
            chosen = lexicon.select(
                verb, dictionary=dictionary, subject=subject, object=object, length=length
            )
        if word := chosen[0]["verb"] if chosen else verb.strip():
            sheet.shown |= {"chosen": chosen, "rows": lexicon.frames(word, dictionary=dictionary)}
    return sheet.render("frames.html", shelf=shelf, dictionary=dictionary, length=length, form=form)
