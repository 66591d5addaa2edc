// The senses above a sense (after lexnet link)
WITH "car.n.1" AS root
MATCH (d:Dictionary)
MATCH path = (:Sense {dict: d.name, id: root})-[:IS_A*1..4]->(:Sense)
RETURN path LIMIT 60
