// The synonyms or translations whose sense the source states, as [sense id, word, its sense id].
// $dict: a dictionary's name. $back: the one that has the words' senses.
// $type: "SYNONYM" or "TRANSLATION".
MATCH (sense:Sense {dict: $dict})-[link:SYNONYM|TRANSLATION]->(word)
WHERE sense.id IS NOT NULL AND type(link) = $type AND link.senseno IS NOT NULL
MATCH (target:Sense {dict: $back, id: link.senseno})
RETURN collect([sense.id, word.text, target.id]) AS found
