// The attributes of a dictionary whose indexes are complete, each as its path in JSON.
// $dict: a dictionary's name.
MATCH (d:Dictionary {name: $dict}) WHERE d.design IS NOT NULL
RETURN coalesce(d.indexed, []) AS attributes
