// Files entries under the values that they have for an attribute.
// $dict: a dictionary's name. $index: the index's name. $keys: [value, headwords] for each value.
UNWIND $keys AS filed
MERGE (key:IndexKey {index: $index, value: filed[0]})
WITH key, filed
UNWIND filed[1] AS hdw
MATCH (entry:Entry {dict: $dict, hdw: hdw})
CREATE (key)-[:FINDS]->(entry)
