// The sense-to-sense edges at either end of some senses, but for those that a load makes.
// $dict: a dictionary's name. $ids: the senses. $types: the types of edge.
UNWIND $ids AS id
MATCH (:Sense {dict: $dict, id: id})-[link]-(other:Sense)
WHERE type(link) IN $types AND NOT (
  coalesce(link.method, "") = "source" AND other.dict = $dict
  AND type(link) IN ["SAME_AS", "IS_A", "RELATES_TO"]
)
WITH DISTINCT link, startNode(link) AS start, endNode(link) AS end
RETURN collect([type(link), start.dict, start.id, end.dict, end.id, properties(link)]) AS links
