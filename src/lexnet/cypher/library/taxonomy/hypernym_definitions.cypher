// The hypernyms of the next senses of a dictionary: [sense, [[hypernym, its definition]...]].
// $dict: a dictionary's name. $after: the last sense id of the previous page, or "". $limit: a page's size.
MATCH (sense:Sense) WHERE sense.dict = $dict AND sense.id > $after
WITH sense ORDER BY sense.dict, sense.id LIMIT $limit
RETURN collect([sense.id, [(sense)-[:IS_A]->(target) | [target.id, target.def]]]) AS page
