// A dictionary's pronunciations, as [hdw, pron].
// $dict: a dictionary's name.
MATCH (entry:Entry {dict: $dict})-[:HAS]->(superhom:Superhom) WHERE entry.hdw IS NOT NULL
UNWIND superhom.pron AS pron
RETURN collect([entry.hdw, pron]) AS found
