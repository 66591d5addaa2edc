from pathlib import Path
from typing import Annotated

import typer

from lexnet.services.cli import options
from lexnet.services.cli.output import check_output, counted, emit
from lexnet.services.cli.terminal import open_lexicon
from lexnet.services.service import Row

PANEL = "Taxonomy"

app = typer.Typer(help="Mark senses as human, female, a unit and so on.", no_args_is_help=True)

Name = Annotated[str, typer.Argument(metavar="FEATURE")]
Items = Annotated[list[str] | None, typer.Argument(metavar="[WORD-OR-SENSE]...")]
Keywords = Annotated[
    list[str] | None, typer.Option("--keyword", help="Senses whose definition holds this word.")
]
Suffixes = Annotated[list[str] | None, typer.Option("--suffix", help="Words that end in this.")]
RecipeFile = Annotated[Path | None, typer.Option("--file", help="Recipes of your own, in TOML.")]


@app.command()
def add(
    name: Name,
    items: Items = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    value: Annotated[str, typer.Option(help="yes, no, likely or any other text.")] = "yes",
    roots: Annotated[
        list[str] | None, typer.Option("--sprout", metavar="ROOT", help="All that grows from this.")
    ] = None,
    seed: Annotated[
        Path | None, typer.Option("--filter", metavar="FILE", help="The filter from this seed.")
    ] = None,
    keywords: Keywords = None,
    suffixes: Suffixes = None,
    file: Annotated[
        Path | None, typer.Option("--list", metavar="FILE", help="The words or senses in a file.")
    ] = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Put a feature on senses: those named, or from a sprout, a filter, a search or a list."""
    check_output(output)
    if sum(map(bool, (items, roots, seed, keywords or suffixes, file))) != 1:
        raise typer.BadParameter(
            "give one of: words or senses, --sprout, --filter, --keyword and --suffix, --list"
        )
    with open_lexicon() as lexicon:
        found: Path | list[str] | list[Row]
        if roots:
            found = lexicon.sprout(*roots, dictionary=dictionary, pos=pos)
            origin = f"sprout: {', '.join(roots)}"
        elif seed:
            found = lexicon.filter(seed, dictionary=dictionary, pos=pos, name=seed.stem)
            origin = f"filter: {seed.name}"
        elif keywords or suffixes:
            found = lexicon.feature_search(
                keywords=keywords or (), suffixes=suffixes or (), dictionary=dictionary, pos=pos
            )
            origin = _search_origin(keywords, suffixes)
        else:
            found, origin = (file, f"list: {file.name}") if file else (items or [], "list")
        added = lexicon.feature_add(
            name, found, dictionary=dictionary, pos=pos, value=value, origin=origin
        )
    emit(added, as_json, output, lambda _: print(f"Marked {counted(added['senses'], 'sense')}."))


def _search_origin(keywords: list[str] | None, suffixes: list[str] | None) -> str:
    searched = {"keyword": keywords, "suffix": suffixes}
    return "; ".join(f"{kind}: {', '.join(texts)}" for kind, texts in searched.items() if texts)


@app.command()
def remove(
    name: Name,
    items: Items = None,
    dictionary: options.In = None,
    everywhere: Annotated[bool, typer.Option("--all", help="Take it off every sense.")] = False,
    origin: Annotated[str, typer.Option(help="Only marks whose origin begins so.")] = "",
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Take a feature off some words or senses, or off all."""
    check_output(output)
    if not (items or everywhere or origin) or (items and everywhere):
        raise typer.BadParameter("name words or senses, or else give --all or --origin")
    with open_lexicon() as lexicon:
        gone = lexicon.feature_remove(name, *items or (), dictionary=dictionary, origin=origin)
    emit(gone, as_json, output, lambda _: print(f"Unmarked {counted(gone['senses'], 'sense')}."))


@app.command()
def search(
    keywords: Keywords = None,
    suffixes: Suffixes = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Find candidates by key word or suffix, and mark nothing."""
    with open_lexicon() as lexicon:
        rows = lexicon.feature_search(
            keywords=keywords or (), suffixes=suffixes or (), dictionary=dictionary, pos=pos
        )
    emit(rows, as_json, output, columns=("word", "sense", "reason", "definition"))


@app.command("list")
def list_features(
    dictionary: options.In = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Count the senses that have each feature."""
    with open_lexicon() as lexicon:
        rows = lexicon.feature_list(dictionary=dictionary)
    emit(rows, as_json, output, columns=("feature", "value", "senses", "origins"))


@app.command()
def show(
    items: Items = None,
    name: Annotated[str | None, typer.Option("--feature", help="Only this feature.")] = None,
    dictionary: options.In = None,
    pos: options.Pos = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Show or export the marks on some words, or on all, with their origin."""
    with open_lexicon() as lexicon:
        rows = lexicon.feature_show(*items or (), name=name, dictionary=dictionary, pos=pos)
    emit(rows, as_json, output, columns=("word", "sense", "feature", "value", "origin", "reason"))


@app.command()
def words(
    name: Name,
    dictionary: options.In = None,
    pos: options.Pos = None,
    value: Annotated[str | None, typer.Option(help="Only this value; else any but no.")] = None,
    all_senses: Annotated[
        bool, typer.Option("--all-senses/--some-sense", help="In how many of a word's senses.")
    ] = False,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """List the words that have a feature in some sense, or in all."""
    scope = "all" if all_senses else "some"
    with open_lexicon() as lexicon:
        rows = lexicon.feature_words(name, dictionary=dictionary, pos=pos, value=value, scope=scope)
    emit(rows, as_json, output, columns=("word", "pos", "values", "senses", "of"))


@app.command()
def recipes(
    file: RecipeFile = None, as_json: options.AsJson = False, output: options.OutputFile = None
) -> None:
    """List the features that lexnet can find by itself."""
    with open_lexicon() as lexicon:
        rows = lexicon.feature_recipes(file=file)
    emit(rows, as_json, output)


@app.command()
def apply(
    names: Annotated[list[str] | None, typer.Argument(metavar="[RECIPE]...")] = None,
    dictionary: options.In = None,
    file: RecipeFile = None,
    as_json: options.AsJson = False,
    output: options.OutputFile = None,
) -> None:
    """Follow some recipes, or all, and mark the senses that they find."""
    check_output(output)
    with open_lexicon() as lexicon:
        rows = lexicon.feature_apply(*names or (), dictionary=dictionary, file=file)
    emit(rows, as_json, output)
