// The senses that a word's senses are linked or mapped to (after lexnet link or map)
WITH "car" AS word
MATCH path = (:Word {lang: "en", text: word})-[:SENSE]->(:Sense)-[:SAME_AS|TRANSLATES_TO|MAPS_TO]-()
RETURN path LIMIT 100
