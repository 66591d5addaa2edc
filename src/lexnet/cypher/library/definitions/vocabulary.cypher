// Each headword with each of its parts of speech.
// $dict: a dictionary's name.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
MATCH (entry)-[:HAS]->(:Superhom)-[:HAS]->(hom:Hom) WHERE hom.pos IS NOT NULL
UNWIND [] + hom.pos AS pos
RETURN collect([entry.hdw, pos]) AS words
