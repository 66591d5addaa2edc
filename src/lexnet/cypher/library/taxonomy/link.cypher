// Writes inferred IS_A edges, except where the source states the same.
// $dict: a dictionary's name. $links: [sense, target, method, score], the senses by element id.
UNWIND $links AS link
MATCH (sense) WHERE elementId(sense) = link[0] AND sense.dict = $dict
MATCH (target) WHERE elementId(target) = link[1] AND target.dict = $dict
WITH sense, target, link
WHERE NOT target IN [(sense)-[:IS_A]->(stated) | stated]
WITH collect([sense, target, link]) AS links
UNWIND links AS link
WITH link[0] AS sense, link[1] AS target, link[2] AS found
CREATE (sense)-[:IS_A {method: found[2], score: found[3]}]->(target)
