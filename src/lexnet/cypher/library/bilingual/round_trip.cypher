// Translates sets of words, and each translation back. Each is [the set's number, a translation,
// the words of the set that give it, all that it translates back to].
// $dict, $back: the two directions. $sets: [part of speech or "", words].
// $langs, $back_langs: the languages of the translations that count in each.
UNWIND range(0, size($sets) - 1) AS number
UNWIND $sets[number][1] AS word
MATCH path = (:Entry {dict: $dict, hdw: word})-[:HAS*1..3]->()-[:TRANSLATION]->(translation)
WHERE translation.lang IN $langs
  AND ($sets[number][0] = "" OR coalesce(nodes(path)[2].pos, "") IN ["", $sets[number][0]])
WITH number, translation.text AS target, collect(DISTINCT word) AS sources
RETURN collect([number, target, sources, COLLECT {
  MATCH (:Entry {dict: $back, hdw: target})-[:HAS*1..3]->()-[:TRANSLATION]->(returned)
  WHERE returned.lang IN $back_langs
  RETURN DISTINCT returned.text
}]) AS found
