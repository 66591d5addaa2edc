// Leaves one of each stated edge, where linking some senses again has made a second.
// $dict: a dictionary's name. $ids: those senses.
UNWIND $ids AS id
MATCH (:Sense {dict: $dict, id: id})-[link:SAME_AS|IS_A|RELATES_TO {method: "source"}]-()
WITH startNode(link) AS start, endNode(link) AS end, type(link) AS type, link.type AS relation,
  collect(DISTINCT link) AS links
FOREACH (link IN tail(links) | DELETE link)
