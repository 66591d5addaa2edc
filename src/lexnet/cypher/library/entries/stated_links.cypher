// Makes the sense-to-sense edges that the source itself states, through `senseno`.
// $dict: a dictionary's name. $ids: the senses to start from.
UNWIND $ids AS id
MATCH (sense:Sense {dict: $dict, id: id})-[stated:SYNONYM|RELATED]->()
WHERE stated.senseno IS NOT NULL
MATCH (target:Sense {dict: $dict, id: stated.senseno})
WITH DISTINCT sense, target, stated.type AS relation, CASE
    WHEN type(stated) = "SYNONYM" THEN "synonym"
    WHEN stated.type IN ["hypernym", "instance_hypernym"] THEN "up"
    WHEN stated.type IN ["hyponym", "instance_hyponym"] THEN "down"
  END AS kind
// A hyponym that names its hypernym makes the edge itself.
WHERE kind IS NULL OR kind <> "down" OR NOT EXISTS {
  (target)-[back:RELATED {senseno: sense.id}]->()
  WHERE back.type IN ["hypernym", "instance_hypernym"]
}
FOREACH (_ IN CASE kind WHEN "synonym" THEN [1] END |
  CREATE (sense)-[:SAME_AS {method: "source", score: 1.0}]->(target))
FOREACH (_ IN CASE kind WHEN "up" THEN [1] END |
  CREATE (sense)-[:IS_A {method: "source", score: 1.0}]->(target))
FOREACH (_ IN CASE kind WHEN "down" THEN [1] END |
  CREATE (target)-[:IS_A {method: "source", score: 1.0}]->(sense))
FOREACH (_ IN CASE WHEN kind IS NULL THEN [1] END |
  CREATE (sense)-[:RELATES_TO {method: "source", score: 1.0, type: relation}]->(target))
