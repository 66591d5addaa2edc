// Asymmetries: translations that do not come back
MATCH (word:Word)-[:SENSE]->(sense:Sense)-[:TRANSLATION]->(target:Word)
WHERE NOT EXISTS { (target)-[:SENSE]->(:Sense)-[:TRANSLATION]->(word) }
RETURN sense.dict AS dict, sense.id AS sense, target.text AS target,
  CASE WHEN EXISTS { (target)-[:SENSE]->() } THEN "no-return" ELSE "no-entry" END AS status
LIMIT 200
