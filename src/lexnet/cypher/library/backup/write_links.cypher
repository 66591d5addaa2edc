// Makes sense-to-sense edges.
// $links: for each, its type, dictionary, sense, target's dictionary, target and properties.
UNWIND $links AS saved
MATCH (sense:Sense {dict: saved[1], id: saved[2]})
MATCH (target:Sense {dict: saved[3], id: saved[4]})
CREATE (sense)-[link:$(saved[0])]->(target)
SET link = saved[5]
RETURN count(link) AS links
