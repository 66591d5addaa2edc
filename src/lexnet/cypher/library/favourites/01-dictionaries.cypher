// The loaded dictionaries
MATCH (d:Dictionary)
RETURN d.name AS name, d.lang AS lang, d.target_lang AS target_lang, d.entries AS entries
ORDER BY name
