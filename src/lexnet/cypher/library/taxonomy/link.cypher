// Writes the links of genus terms, except where the source states the same: IS_A for those of the
// hierarchy, and RELATES_TO for the rest.
// $dict: a dictionary's name. $links: [sense, target, method, score, in the hierarchy?], by element ids.
UNWIND $links AS link
MATCH (sense) WHERE elementId(sense) = link[0] AND sense.dict = $dict
MATCH (target) WHERE elementId(target) = link[1] AND target.dict = $dict
WITH sense, target, link
WHERE NOT target IN [(sense)-[:IS_A]->(stated) | stated]
FOREACH (_ IN CASE WHEN link[4] THEN [1] END |
  CREATE (sense)-[:IS_A {method: link[2], score: link[3]}]->(target))
FOREACH (_ IN CASE WHEN NOT link[4] THEN [1] END |
  CREATE (sense)-[:RELATES_TO {type: "genus", method: link[2], score: link[3]}]->(target))
