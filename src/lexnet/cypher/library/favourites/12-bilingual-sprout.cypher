// Bilingual sprout: into the other language and back
WITH "car" AS word
MATCH there = (:Word {lang: "en", text: word})-[:SENSE]->(:Sense)-[:TRANSLATION]->(foreign:Word)
OPTIONAL MATCH back = (foreign)-[:SENSE]->(:Sense)-[:TRANSLATION]->(:Word {lang: "en"})
RETURN there, back LIMIT 100
