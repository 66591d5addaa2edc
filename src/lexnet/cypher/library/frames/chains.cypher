// The nym-chains between some nouns and some others. Trails of up to two synonyms and hypernyms
// grow from both ends and meet, so a hyponym link is a hypernym link of the far end's trail.
// A trail keeps to its sense: it leaves a word by another only where nothing else can be meant.
// Of a word that a wordnet has, what was only inferred in another dictionary gives direct links only.
// $lang: the language. $words, $others: nouns. $through: dictionaries' names, or [] for all.
// $length: the most links in a chain. $cousins: whether trails of hypernyms may exceed that.
// A chain is its two trails, and how many kinds its meeting point has, and whether that is a top one.
// Each link is [kind, dictionary, the sense that states it, the word it leads to, that word's sense].
WITH COLLECT {
  MATCH (d:Dictionary) WHERE d.lang = $lang AND ($through = [] OR d.name IN $through) RETURN d.name
} AS dicts
MATCH (start:Word) WHERE start.lang = $lang AND start.text IN $words + $others
CALL (start, dicts) {
  RETURN start AS word, [] AS links
  UNION ALL
  WITH start, dicts, [(start)-[:SENSE]->(sense:Sense)
    WHERE sense.dict IN dicts AND split(sense.id, ".")[-2] IN ["n", ""] | sense] AS senses
  WITH *, any(sense IN senses WHERE sense.synset IS NOT NULL) AS in_wordnet
  UNWIND senses AS first
  WITH start, dicts, first, in_wordnet AND first.synset IS NULL AS doubted
  CALL (first, doubted) {
    MATCH (first)-[link:IS_A|SAME_AS]->(next:Sense) WHERE NOT doubted OR link.method = "source"
    MATCH (next)<-[:SENSE]-(middle:Word)
    // The senses of a synset have the same links, so a trail goes on from only one of them.
    WITH type(link) = "SAME_AS" AS level, next.synset AS synset, collect([middle, next.id]) AS members
    UNWIND members AS member
    RETURN level, member[0] AS middle, member[1] AS reached, synset,
      synset IS NULL OR (NOT level AND member = members[0]) AS grows
    UNION ALL
    MATCH (first)-[link:SYNONYM|GENUS]->(middle:Word)
    WITH first, middle, doubted, type(link) = "SYNONYM" AS level
    WHERE CASE WHEN level THEN doubted OR NOT EXISTS { (first)-[:SAME_AS]->() }
      ELSE NOT doubted OR middle.text IN $words + $others END
    RETURN level, middle, null AS reached, null AS synset, level OR NOT doubted AS grows
    UNION ALL
    WITH first WHERE NOT EXISTS { (first)-[:IS_A]->() }
    MATCH (first)-[:RELATED {type: "hypernym"}]->(middle:Word)
    RETURN false AS level, middle, null AS reached, null AS synset, true AS grows
  }
  WITH start, dicts, first, level, middle, reached, synset, grows,
    [[CASE WHEN level THEN "synonym" ELSE "hypernym" END, first.dict, first.id, middle.text, reached]]
      AS before
  CALL (start, dicts, first, level, middle, reached, synset, grows, before) {
    RETURN middle AS word, before AS links
    UNION ALL
    WITH * WHERE $length > 1 AND grows
    CALL (start, dicts, first, level, middle, reached, synset) {
      MATCH (second:Sense {dict: first.dict, id: reached}) RETURN second
      UNION
      // The word has one sense where the link was stated, and one where the trail goes on.
      WITH * WHERE synset IS NULL AND (first.synset IS NULL OR start.text IN $words)
      WITH *, [middle.text + ".n.2", middle.text + "..2"] AS further
      WHERE NOT EXISTS { (other:Sense) WHERE other.dict = first.dict AND other.id IN further }
      MATCH (middle)-[:SENSE]->(second:Sense)
      WHERE second.dict IN dicts AND second.id IN [middle.text + ".n.1", middle.text + "..1"]
        AND NOT EXISTS { (other:Sense) WHERE other.dict = second.dict AND other.id IN further }
      RETURN second
      UNION
      // The synonym's sense that names the first word in return.
      WITH * WHERE level AND reached IS NULL
      MATCH (middle)-[:SENSE]->(second:Sense)-[:SYNONYM]->(start) WHERE second.dict = first.dict
      RETURN second
    }
    CALL (second) {
      MATCH (second)-[link:IS_A|SAME_AS]->(next:Sense)<-[:SENSE]-(word:Word)
      WHERE type(link) = "IS_A" OR second.synset IS NULL
      RETURN type(link) = "SAME_AS" AS stays, word, next.id AS sense
      UNION ALL
      WITH second WHERE second.synset IS NULL
      MATCH (second)-[link:SYNONYM|GENUS|RELATED]->(word:Word)
      WHERE CASE type(link) WHEN "SYNONYM" THEN NOT EXISTS { (second)-[:SAME_AS]->() }
        ELSE coalesce(link.type, "hypernym") = "hypernym" AND link.outranked IS NULL
          AND NOT EXISTS { (second)-[:IS_A]->() } END
      RETURN type(link) = "SYNONYM" AS stays, word, null AS sense
    }
    RETURN word, before +
      [[CASE WHEN stays THEN "synonym" ELSE "hypernym" END, second.dict, second.id, word.text, sense]]
      AS links
  }
  RETURN word, links
}
WITH word, collect({start: start.text, links: links}) AS trails WHERE size(trails) > 1
UNWIND [trail IN trails WHERE trail.start IN $words] AS near
UNWIND [trail IN trails WHERE trail.start IN $others] AS far
WITH word, near, far, near.links[-1] AS ours, far.links[-1] AS theirs
WHERE size(near.links + far.links) <= $length
  OR ($cousins AND none(link IN near.links + far.links WHERE link[0] = "synonym" OR link[4] IS NULL))
WITH word, near, far, ours, theirs
WHERE ours IS NULL OR theirs IS NULL OR (ours[1] = theirs[1] AND ours[4] = theirs[4])
  OR NOT EXISTS {
    MATCH (other:Sense)
    WHERE other.dict IN [ours[1], theirs[1]] AND other.id IN [word.text + ".n.2", word.text + "..2"]
  }
OPTIONAL MATCH (shared:Sense {dict: ours[1], id: ours[4]})
RETURN collect([near.start, near.links, far.start, far.links,
  CASE WHEN shared IS NULL THEN COUNT { (word)<-[:GENUS]-() } ELSE COUNT { (shared)<-[:IS_A]-() } END,
  "noun.Tops" IN shared.domain]) AS chains
