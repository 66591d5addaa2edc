// The sense-to-sense edges that start from some senses.
// $dict: a dictionary's name. $ids: the senses. $types: the types of edge.
// $with_stated: whether to give those too that loading the entries makes.
UNWIND $ids AS id
MATCH (sense:Sense {dict: $dict, id: id})-[link]->(target:Sense)
WHERE type(link) IN $types AND target.dict IS NOT NULL AND target.id IS NOT NULL
  AND ($with_stated OR NOT (
    coalesce(link.method, "") = "source" AND target.dict = $dict
    AND type(link) IN ["SAME_AS", "IS_A", "RELATES_TO"]
  ))
RETURN collect([type(link), $dict, id, target.dict, target.id, properties(link)]) AS links
