"""Neo4j Browser: links into it, and the files that dress it for dictionaries."""

import shutil
import zipfile
from pathlib import Path
from urllib.parse import quote, urlencode

from lexnet.cypher.address import Address
from lexnet.cypher.statements import statement, statement_files
from lexnet.cypher.store import Store
from lexnet.ldb.spelling import fold
from lexnet.loaders.row_files import replacing
from lexnet.lql2cypher.script import inlined
from lexnet.services.dictionaries.look_up import look_up

_STYLE_SHEET = Path(__file__).with_name("lexnet.grass")


def opening_statement(store: Store, word: str | None) -> str:
    if word is None:
        return statement("favourites/01-dictionaries").strip()
    key = fold(look_up(store, word, None)[0]["hdw"])
    return inlined(statement("exploring/neighbourhood").strip(), {"key": key})


def browser_url(http: str, address: Address, cypher: str) -> str:
    """It holds no password, since addresses stay in a browser's history."""
    login = address.uri.replace("://", f"://{address.user}@")
    query = urlencode({"connectURL": login, "cmd": "edit", "arg": cypher}, quote_via=quote)
    return f"{http.removesuffix('/').removesuffix('/browser')}/browser/?{query}"


def write_kit(folder: Path) -> list[Path]:
    folder.mkdir(parents=True, exist_ok=True)
    style_sheet, favourites = folder / _STYLE_SHEET.name, folder / "lexnet-favourites.zip"
    shutil.copyfile(_STYLE_SHEET, style_sheet)
    with replacing(favourites) as partial, zipfile.ZipFile(partial, "w") as archive:
        for file in statement_files("favourites"):
            archive.write(file, f"lexnet/{file.name}")
    return [style_sheet, favourites]
