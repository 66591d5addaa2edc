// Deletes some keys of an index.
// $index: its name. $limit: how many at most.
MATCH (key:IndexKey {index: $index}) WHERE key.value IS NOT NULL
WITH key LIMIT $limit
DETACH DELETE key
RETURN count(*) AS keys
