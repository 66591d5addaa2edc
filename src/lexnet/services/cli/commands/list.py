from lexnet.services.cli import options
from lexnet.services.cli.output import emit
from lexnet.services.cli.terminal import open_lexicon, say

PANEL = "Dictionaries"


def command(as_json: options.AsJson = False, output: options.OutputFile = None) -> None:
    """List the loaded dictionaries."""
    with open_lexicon() as lexicon:
        loaded = lexicon.list()
    if loaded or as_json or output:
        emit(loaded, as_json, output, columns=("name", "lang", "target_lang", "entries", "senses"))
    else:
        say("No dictionary is loaded yet. `lexnet get` lists free ones.")
