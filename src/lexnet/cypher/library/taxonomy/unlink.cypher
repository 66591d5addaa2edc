// Deletes the links of genus terms that were inferred. Those that the source states stay.
// $dict: a dictionary's name.
MATCH (sense:Sense {dict: $dict})-[link:IS_A|RELATES_TO]->()
WHERE sense.id IS NOT NULL AND link.method <> "source" AND (type(link) = "IS_A" OR link.type = "genus")
DELETE link
