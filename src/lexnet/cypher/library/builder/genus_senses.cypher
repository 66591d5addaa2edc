// The senses that some senses are a kind of, as the source states or `lexnet link` found.
// $dict: a dictionary's name. $ids: sense ids.
UNWIND $ids AS id
MATCH (:Sense {dict: $dict, id: id})-[:IS_A]->(genus:Sense)
RETURN id AS sense, collect(genus.id) AS genera
