from lexnet.english.concordance import Formula, KeyPhrase, frequent_formulas

DEFINITIONS = [
    "A part of a loom.",
    "The parts of an oar.",
    "That part of the sea.",
    "A part, of sorts.",
    "Full of holes.",
    "Full of knots.",
]


def test_phrases_are_counted_by_lemma_and_not_across_punctuation():
    assert frequent_formulas(DEFINITIONS, range(2, 3), top=1) == [Formula("part of", "part of", 3)]


def test_function_words_alone_are_no_formula():
    assert "of a" not in [f.lemmas for f in frequent_formulas(DEFINITIONS, range(2, 3), top=9)]


def test_a_phrase_that_only_occurs_within_a_longer_one_is_left_out():
    found = frequent_formulas(["Made up of wax.", "Made up of tin."], range(2, 5), top=9)
    assert [formula.phrase for formula in found] == ["made up of"]


def test_opening_phrases():
    found = frequent_formulas(DEFINITIONS, range(2, 3), top=9, opening=True)
    assert [(f.phrase, f.occurrences) for f in found] == [("a part", 2), ("full of", 2)]


def test_key_phrase_matches_whole_words_in_any_inflection():
    text = "Made of tin, home-made of wax, or making of lead."
    assert [key for _, key, _ in KeyPhrase("make of").contexts(text)] == ["Made of", "making of"]
