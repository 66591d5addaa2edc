// Deletes the IS_A edges that were inferred. Those that the source states stay.
// $dict: a dictionary's name.
MATCH (sense:Sense {dict: $dict})-[link:IS_A]->()
WHERE sense.id IS NOT NULL AND link.method <> "source"
DELETE link
