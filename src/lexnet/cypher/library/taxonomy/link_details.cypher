// How some IS_A edges were found: [sense, target, method, score].
// $dict: a dictionary's name. $senses: the ids of the senses that they start from.
UNWIND $senses AS id
MATCH (:Sense {dict: $dict, id: id})-[link:IS_A]->(target)
RETURN collect([id, target.id, link.method, link.score]) AS links
