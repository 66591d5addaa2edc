// Writes edges from senses to the senses that their synonyms or translations mean.
// $dict, $back: dictionaries' names. $type: "SAME_AS" or "TRANSLATES_TO".
// $links: [sense id, target's sense id, method, score].
UNWIND $links AS link
MATCH (sense:Sense {dict: $dict, id: link[0]})
MATCH (target:Sense {dict: $back, id: link[1]})
FOREACH (_ IN CASE $type WHEN "SAME_AS" THEN [1] END |
  CREATE (sense)-[:SAME_AS {method: link[2], score: link[3]}]->(target))
FOREACH (_ IN CASE $type WHEN "TRANSLATES_TO" THEN [1] END |
  CREATE (sense)-[:TRANSLATES_TO {method: link[2], score: link[3]}]->(target))
