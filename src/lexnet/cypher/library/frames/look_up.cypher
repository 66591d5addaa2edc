// All that a frame look-up needs, in one round trip: for each dictionary, the homographs of some
// words with their translations and collocations, and the SEF entries that people wrote for them.
// $keys: words in lower case without accents. $dict: a name, or null for every bilingual dictionary.
WITH COLLECT {
  MATCH (entry:Entry) USING INDEX entry:Entry(key) WHERE entry.key IN $keys RETURN entry
} AS entries
RETURN COLLECT {
  MATCH (d:Dictionary) WHERE d.entries IS NOT NULL
    AND CASE WHEN $dict IS NULL THEN d.target_lang IS NOT NULL ELSE toLower(d.name) = toLower($dict) END
  RETURN d {.name, .lang, .target_lang,
    addenda: COLLECT {
      MATCH (addendum:Addendum {dict: d.name, kind: "frames"}) WHERE addendum.key IN $keys
      RETURN addendum.sef
    },
    homographs: COLLECT {
      UNWIND [entry IN entries WHERE entry.dict = d.name] AS entry
      MATCH (entry)-[first:HAS]->(:Superhom)-[second:HAS]->(hom:Hom)
      WITH entry, hom ORDER BY first.ord, second.ord
      RETURN [entry.hdw, COLLECT {
        MATCH (hom)-[way:HAS*0..1]->(sense:Hom|Sense)
        WITH sense ORDER BY coalesce(way[0].ord, -1)
        RETURN sense {.*,
          syn: [(sense)-[:SYNONYM]->(word:Word) | {spel: word.text}],
          xlat: COLLECT {
            MATCH (sense)-[link:TRANSLATION]->(word:Word)
            RETURN link {.*, spel: word.text} ORDER BY link.ord
          },
          xmp: COLLECT {
            MATCH (sense)-[has:HAS]->(example:Example)
            WHERE example.gloss STARTS WITH "to " OR example.gloss STARTS WITH "~"
            RETURN example {.gloss, tran: COLLECT {
              MATCH (example)-[holds:HAS]->(tran:Part {name: "tran"})
              RETURN properties(tran) ORDER BY holds.ord
            }} ORDER BY has.ord
          }}
      }]
    }}
} AS dictionaries, EXISTS { (:Lexnet {swapping: true}) } AS swapping
