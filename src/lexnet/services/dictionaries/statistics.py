"""What a dictionary holds, in numbers."""

from lexnet.cypher.dictionary import Dictionary
from lexnet.cypher.statements import statement
from lexnet.cypher.store import Store
from lexnet.services.service import Row


def statistics(store: Store, dictionary: Dictionary) -> Row:
    (counted,) = store.graph.read(statement("entries/stats"), dict=dictionary.name)
    return {
        "name": dictionary.name,
        "lang": dictionary.lang,
        "target_lang": dictionary.target_lang,
        "entries": dictionary.entries,
        "senses": dictionary.senses,
        "about": dictionary.about,
        "parts_of_speech": dict(counted["parts_of_speech"]),
        "links": dict(counted["links"]),
        "senses_per_word": [
            {"senses": senses, "words": words, "share": round(words / dictionary.entries, 4)}
            for senses, words in counted["senses_per_word"]
        ],
    }
