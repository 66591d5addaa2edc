import pytest

from tests.entries import entry


def verb(hdw, definition, transitivity):
    made = entry(hdw, definition, pos="v")
    made["superhom"][0]["hom"][0]["feat"] = [transitivity]
    return made


@pytest.fixture(scope="module")
def english(load_for_module):
    return load_for_module(
        [
            entry("abatement", "The act of abating, or the state of being abated."),
            entry("resemblance", "The state of resembling."),
            entry("payment", "The act of paying."),
            entry("theft", "The act of stealing."),
            entry("mouse", "A small rodent."),
            entry("mug", "A tall cup made of tin, used for serving ale.", "Same as Face."),
            entry("tub", "A vessel made of planks."),
            entry("sail", "A sheet woven from hemp."),
            entry("waxy", "Resembling wax; made of wax.", pos="adj"),
            verb("abate", "To lessen.", "intrans"),
            verb("pay", "To give money to.", "trans"),
            verb("resemble", "To be like.", "trans"),
            verb("give up", "To yield.", "trans"),
        ]
    )


@pytest.fixture
def file(tmp_path):
    def write(name, text, encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return tmp_path / name

    return write
