// The features that people have put on the senses of some nouns.
// $lang: the language. $words: the nouns. $names: the features. $through: dictionaries, or [] for all.
MATCH (word:Word) WHERE word.lang = $lang AND word.text IN $words
MATCH (word)-[:SENSE]->(sense:Sense)<-[:ON]-(feature:Addendum {kind: "feature"})
WHERE feature.subject IN $names AND ($through = [] OR sense.dict IN $through)
RETURN sense.dict AS dictionary, sense.id AS sense, feature.subject AS name, feature.value AS value
