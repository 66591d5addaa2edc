// The spellings that lead to an entry without being its headword, as [spelling, headword]: the
// variants that it lists, and the full forms of a headword such as Lehrer(in).
// $dict: a dictionary's name.
MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
UNWIND [(entry)-[:HAS]->()-[:HAS]->(variant:Part {name: "altspel"}) | variant.spel]
  + [(form:Word)-[:FORM_OF]->(entry) | form.text] AS spelling
WITH entry, spelling WHERE spelling IS :: STRING NOT NULL
RETURN collect([spelling, entry.hdw]) AS found
