// The senses that are kinds of some senses, step by step: [sense, depth, its neighbours toward the roots].
// $dict: a dictionary's name. $roots: sense ids. $pruned: sense ids to leave out.
// $least: the least score of a link to follow.
MATCH (root:Sense {dict: $dict}) WHERE root.id IN $roots
MATCH path = (root)<-[:IS_A*0..]-(found)
WHERE all(n IN nodes(path) WHERE $pruned = [] OR NOT n.id IN $pruned)
  AND all(r IN relationships(path) WHERE $least = 0 OR r.score >= $least)
WITH found, min(length(path)) AS depth
RETURN collect([
  found.id, depth, [(found)-[link:IS_A]->(parent) WHERE $least = 0 OR link.score >= $least | parent.id]
]) AS found
