// The nym-chains between some words and some others. Trails of synonyms and hypernyms grow from
// both ends until they meet, so a hyponym link is a hypernym link of the far end's trail.
// A trail keeps to its sense: it leaves a word by another sense only if nothing else can be meant.
// $lang: the language. $words, $others: nouns. $through: dictionaries' names, or [] for all.
// $length: the most links in a chain. $climb: the most, if all lead from $words to hypernyms.
// Each link is [kind, dictionary, the sense that states it, the word it leads to, that word's sense].
WITH COLLECT {
  MATCH (d:Dictionary) WHERE d.lang = $lang AND ($through = [] OR d.name IN $through) RETURN d.name
} AS dicts, COLLECT {
  MATCH (word:Word) WHERE word.lang = $lang AND word.text IN $words + $others
  RETURN {start: word.text, word: word, sense: null, links: [], climbs: word.text IN $words}
} AS starts
WITH reduce(levels = [starts], taken IN range(0, $climb - 1) | levels + [COLLECT {
  UNWIND levels[-1] AS trail
  WITH trail, trail.word AS word, trail.sense AS reached, trail.links[-1] AS last
  WHERE taken < $length OR trail.climbs
  UNWIND CASE WHEN reached.synset IS NOT NULL THEN [reached] ELSE COLLECT {
    MATCH (word)-[:SENSE]->(sense:Sense) WHERE split(sense.id, ".")[-2] IN ["n", ""]
    WITH sense.dict AS dict, collect(sense) AS senses WHERE dict IN dicts
    WITH collect(senses) AS groups
    WITH groups, any(senses IN groups WHERE senses[0].dict = last[1] AND size(senses) > 1) AS unclear
    UNWIND groups AS senses
    UNWIND senses AS sense
    WITH sense WHERE taken = 0 OR sense = reached OR (size(senses) = 1 AND NOT unclear)
      OR (reached IS NULL AND sense.dict = last[1] AND last[0] = "synonym"
          AND EXISTS { (sense)-[:SYNONYM]->(:Word {text: trail.start}) })
    RETURN sense
  } END AS sense
  // The senses of one synset have the same links.
  WITH trail.start AS start, trail.climbs AS climbs, sense.dict AS dict,
    coalesce(sense.synset, sense.id) AS meaning, collect([trail, sense])[0] AS first
  WITH first[0] AS trail, first[1] AS sense
  UNWIND CASE WHEN EXISTS { (sense)-[:IS_A]->() }
    THEN [(sense)-[:IS_A]->(next:Sense)<-[:SENSE]-(word) | ["hypernym", word, next]]
    ELSE [(sense)-[link:GENUS|RELATED]->(word:Word)
          WHERE (type(link) = "GENUS" AND link.outranked IS NULL) OR link.type = "hypernym"
          | ["hypernym", word, null]]
  END + CASE WHEN taken >= $length OR (taken > 0 AND sense.synset IS NOT NULL) THEN []
    WHEN EXISTS { (sense)-[:SAME_AS]->() }
    THEN [(sense)-[:SAME_AS]->(next:Sense)<-[:SENSE]-(word) | ["synonym", word, next]]
    ELSE [(sense)-[:SYNONYM]->(word:Word) | ["synonym", word, null]]
  END AS step
  WITH trail, sense, step[0] AS kind, step[1] AS word, step[2] AS next
  RETURN {
    start: trail.start, word: word, sense: next, climbs: trail.climbs AND kind = "hypernym",
    links: trail.links + [[kind, sense.dict, sense.id, word.text, next.id]]
  }
}]) AS levels
UNWIND levels AS level
UNWIND level AS trail
WITH trail.word AS word, collect(trail) AS trails WHERE size(trails) > 1
UNWIND [trail IN trails WHERE trail.start IN $words] AS near
UNWIND [trail IN trails WHERE trail.start IN $others] AS far
WITH word, near, far
WHERE size(near.links + far.links) <= $length OR (near.climbs AND far.links = [])
WITH word, near, far
WHERE near.links = [] OR far.links = [] OR near.sense = far.sense
  OR all(dict IN [near.links[-1][1], far.links[-1][1]] WHERE COUNT {
    (word)-[:SENSE]->(sense:Sense {dict: dict}) WHERE split(sense.id, ".")[-2] IN ["n", ""]
  } <= 1)
RETURN collect([near.start, near.links, far.start, far.links]) AS chains
