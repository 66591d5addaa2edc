// The dictionaries that are loaded.
MATCH (d:Dictionary) WHERE d.design IS NOT NULL AND d.entries IS NOT NULL
RETURN properties(d) AS dictionary ORDER BY d.name
