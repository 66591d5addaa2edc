// An entry as a tree
WITH "car" AS word
MATCH path = (:Entry {key: word})-[:HAS*]->()
RETURN path LIMIT 100
