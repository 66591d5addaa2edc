"""Reading a user's table of formulas or frames."""

import re
import tomllib
import unicodedata
from pathlib import Path
from typing import Any

from lexnet.ldb.errors import InputError, Place
from lexnet.loaders.text import read_text

_POSITION = re.compile(r" \(at (?:line (\d+), column \d+|end of document)\)")


def read_toml(path: Path) -> dict[str, Any]:
    text = unicodedata.normalize("NFC", read_text(path))
    try:
        return tomllib.loads(text)
    except (tomllib.TOMLDecodeError, RecursionError) as error:
        position = _POSITION.search(str(error))
        line = int(position[1]) if position and position[1] else None
        fault = _POSITION.sub("", str(error)).lower()
        raise InputError(
            f'this is not TOML ({fault}); put each phrase in straight quotes: name = "..."',
            Place(str(path), line),
        ) from error
