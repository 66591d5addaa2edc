"""The header of a TEI Lex-0 file."""

from lexnet.loaders.export.edition import Edition, take
from lexnet.loaders.export.markup import element
from lexnet.loaders.xmlfile import Element


def header(edition: Edition) -> Element:
    made = element(None, "teiHeader")
    _describe_file(element(made, "fileDesc"), edition.name, edition.about)
    usage = element(element(made, "profileDesc"), "langUsage")
    if edition.target_lang:
        element(usage, "language", ident=edition.lang, role="sourceLanguage")
        element(usage, "language", ident=edition.target_lang, role="targetLanguage")
    else:
        element(usage, "language", ident=edition.lang, role="objectLanguage")
    return made


def _describe_file(file: Element, name: str, about: dict[str, str]) -> None:
    titles = element(file, "titleStmt")
    element(titles, "title", take(about, "title") or name)
    if author := take(about, "author"):
        element(titles, "author", author)
    if number := take(about, "edition"):
        element(element(file, "editionStmt"), "edition", number)
    publication = element(file, "publicationStmt")
    element(publication, "publisher", take(about, "publisher"))
    if date := take(about, "date"):
        element(publication, "date", date)
    element(element(publication, "availability"), "p", take(about, "licence"))
    if about:
        notes = element(file, "notesStmt")
        for fact in list(about):
            element(notes, "note", take(about, fact), n=fact)
