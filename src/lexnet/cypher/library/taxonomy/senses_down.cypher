// The senses that are kinds of some senses, step by step.
// The answer is columns, which are far quicker to send than rows: each node's number, name and
// distance from the roots, then the numbers at the lower and the upper end of each edge.
// $dict: a dictionary's name. $roots: sense ids. $pruned: sense ids to leave out, or null.
// $least: the least score of a link to follow, or null.
MATCH (root:Sense {dict: $dict}) WHERE root.id IN $roots
MATCH path = (root)<-[:IS_A*0..]-(found)
WHERE true
  AND all(n IN nodes(path) WHERE $pruned IS NULL OR NOT n.id IN $pruned)
  AND all(r IN relationships(path) WHERE $least IS NULL OR r.score >= $least)
WITH found, min(length(path)) AS steps
WITH collect(found) AS nodes, collect(id(found)) AS numbers, collect(found.id) AS names, collect(steps) AS steps
CALL (nodes) {
  UNWIND nodes AS lower
  MATCH (lower)-[link:IS_A]->(upper)
  WHERE $least IS NULL OR link.score >= $least
  RETURN collect(id(lower)) AS lower, collect(id(upper)) AS upper
}
RETURN [numbers, names, steps, lower, upper] AS closure
