// Sprout by sense, two levels down (after lexnet link)
WITH "vehicle.n.1" AS root
MATCH (d:Dictionary)
MATCH path = (:Sense {dict: d.name, id: root})<-[:IS_A*1..2]-(:Sense)
RETURN path LIMIT 100
