from lexnet.services.cli import options
from lexnet.services.cli.output import bar, counted, emit, print_table
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Dictionaries"

_MOST_SENSES_LISTED = 10


def command(
    dictionary: options.DictionaryName,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Count a dictionary's entries, senses and links, and its senses per word."""
    with open_lexicon() as lexicon:
        stats = lexicon.stats(dictionary)
    emit(stats, as_json, output, _show)


def _show(stats: Row) -> None:
    languages = " → ".join(filter(None, (stats["lang"], stats["target_lang"])))
    entries = counted(stats["entries"], "entry", "entries")
    print(f"{stats['name']} ({languages}): {entries}, {counted(stats['senses'], 'sense')}")
    if title := stats["about"].get("title"):
        print(title)
    for heading, counts in (("Senses", stats["parts_of_speech"]), ("Links", stats["links"])):
        if counts:
            print(f"{heading}:", ", ".join(f"{n:,} {k or 'unmarked'}" for k, n in counts.items()))
    print()
    print_table(_senses_per_word(stats))


def _senses_per_word(stats: Row) -> list[Row]:
    words: dict[str, int] = {}
    for row in stats["senses_per_word"]:
        senses = row["senses"]
        label = str(senses) if senses < _MOST_SENSES_LISTED else f"{_MOST_SENSES_LISTED} or more"
        words[label] = words.get(label, 0) + row["words"]
    return [
        {"senses per word": label, "words": count, "share": f"{share:6.1%} {bar(share)}"}
        for label, count in words.items()
        for share in [count / stats["entries"]]
    ]
