// Weaker ties between some nouns and some others, for when no good chain joins them: a translation
// that they share, or a definition of one (or of its hypernym) in which the other stands, provided
// that a sense of the other has the same domain. The caller checks that it stands there as a word.
// $lang: the language. $words, $others: nouns. $through: dictionaries' names, or [] for all.
// A translation is [noun, other noun, dictionary, the first noun's sense].
// A mention is [noun, its sense, hypernym, its sense, dictionary, definition, other noun, its sense].
WITH COLLECT {
  MATCH (d:Dictionary) WHERE d.lang = $lang AND ($through = [] OR d.name IN $through) RETURN d.name
} AS dicts
MATCH (word:Word) WHERE word.lang = $lang AND word.text IN $words + $others
MATCH (word)-[:SENSE]->(sense:Sense)
WHERE sense.dict IN dicts AND split(sense.id, ".")[-2] = "n"
WITH collect({text: word.text, sense: sense, near: word.text IN $words}) AS ends
WITH [end IN ends WHERE end.near] AS near, [end IN ends WHERE NOT end.near] AS far
RETURN COLLECT {
  UNWIND near + far AS end
  WITH end, end.sense AS sense
  MATCH (sense)-[:TRANSLATION]->(shared:Word)
  WITH shared, sense.dict AS dict, collect(end) AS sharing WHERE size(sharing) > 1
  UNWIND [end IN sharing WHERE end.near] AS ours
  UNWIND [end IN sharing WHERE NOT end.near] AS theirs
  RETURN DISTINCT [ours.text, theirs.text, dict, ours.sense.id]
} AS translations, COLLECT {
  UNWIND near + far AS end
  WITH end, end.sense AS first, CASE WHEN end.near THEN far ELSE near END AS opposite
  WHERE first.domain IS NOT NULL
  WITH end, first, [other IN opposite WHERE other.sense.domain = first.domain | other] AS akin
  WHERE akin <> []
  UNWIND [first] + [(first)-[:IS_A {method: "source"}]->(above) WHERE end.near | above] AS defined
  UNWIND [other IN akin WHERE defined.def CONTAINS other.text] AS mentioned
  MATCH (defined)<-[:SENSE]-(middle:Word)
  RETURN [end.text, first.id, middle.text, defined.id, first.dict, defined.def,
    mentioned.text, mentioned.sense.id]
} AS mentions
