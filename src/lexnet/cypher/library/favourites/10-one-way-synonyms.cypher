// Asymmetries: synonyms that do not point back
MATCH (word:Word)-[:SENSE]->(sense:Sense)-[:SYNONYM]->(target:Word)
WHERE NOT EXISTS { (target)-[:SENSE]->(:Sense {dict: sense.dict})-[:SYNONYM]->(word) }
RETURN sense.dict AS dict, sense.id AS sense, target.text AS target LIMIT 200
