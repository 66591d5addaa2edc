// The sense-to-sense edges that start from some senses.
// $dict: a dictionary's name. $ids: the senses. $types: the types of edge.
UNWIND $ids AS id
MATCH (sense:Sense {dict: $dict, id: id})-[link]->(target:Sense)
WHERE type(link) IN $types AND target.dict IS NOT NULL AND target.id IS NOT NULL
RETURN collect([type(link), $dict, id, target.dict, target.id, properties(link)]) AS links
