// The nouns that have one of some words as the genus term of a sense.
// $dict: a dictionary's name. $lang: its language. $genera: the genus terms.
UNWIND $genera AS genus
MATCH (word:Word {lang: $lang, text: genus})
USING INDEX word:Word(lang, text)
MATCH (word)<-[:GENUS]-(sense:Sense)<-[:HAS]-(hom:Hom)<-[:HAS]-(:Superhom)<-[:HAS]-(entry:Entry)
WHERE sense.dict = $dict AND hom.pos = 'n'
WITH entry, collect(DISTINCT genus) AS genera ORDER BY entry.key, entry.hdw
RETURN collect([entry.hdw, genera]) AS nouns
