from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon

PANEL = "Across dictionaries"


def command(
    dictionary: options.DictionaryName,
    back: options.DictionaryName,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Report the translations that the other direction does not give back."""
    with open_lexicon() as lexicon:
        rows = lexicon.asymmetries(dictionary, back)
    emit(rows, as_json, output)
