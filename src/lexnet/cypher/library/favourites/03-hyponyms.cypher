// Sprout by word: what is defined as a kind of it
WITH "vehicle" AS word
MATCH path = (:Word {lang: "en", text: word})<-[:GENUS]-(:Sense)<-[:SENSE]-(:Word)
RETURN path LIMIT 60
