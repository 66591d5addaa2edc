"""Writes small dictd databases."""

import gzip
import string

DIGITS = string.ascii_uppercase + string.ascii_lowercase + string.digits + "+/"
GCIDE_TITLE = "The Collaborative International Dictionary of English v.0"


def base64(number):
    return (base64(number // 64) if number >= 64 else "") + DIGITS[number % 64]


def write_database(folder, title, articles, name="words", header="00-database-", packed=True):
    """Articles are pairs of index words and text. Gives the path of the index."""
    data, lines = b"", []
    for words, text in [([f"{header}short"], f"00-database-short\n  {title}\n"), *articles]:
        encoded = text if isinstance(text, bytes) else text.encode()
        lines += [f"{word}\t{base64(len(data))}\t{base64(len(encoded))}\n" for word in words]
        data += encoded
    if packed:
        (folder / f"{name}.dict.dz").write_bytes(gzip.compress(data))
    else:
        (folder / f"{name}.dict").write_bytes(data)
    index = folder / f"{name}.index"
    index.write_text("".join(sorted(lines)), encoding="utf-8")
    return index


def write_gcide(folder, *articles):
    indexed = [([article.split(" \\")[0].split("\n")[0]], article) for article in articles]
    return write_database(folder, GCIDE_TITLE, indexed)
