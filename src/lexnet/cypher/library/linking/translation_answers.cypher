// How each translation's entry in the other direction answers: its senses that give the headword,
// or a word that another translation of the same sense gives too. Each is [headword, sense id,
// translation, the translation's sense id, those words]; an id is null above the senses.
// $dict, $back: the two directions. $headwords: exact spellings in $dict.
// $langs, $back_langs: the languages of the translations that count in each.
UNWIND $headwords AS hdw
MATCH (:Entry {dict: $dict, hdw: hdw})-[:HAS*1..3]->(holder)
CALL (hdw, holder) {
  MATCH (holder)-[:TRANSLATION]->(word) WHERE word.lang IN $langs
  WITH DISTINCT word.text AS target
  MATCH (:Entry {dict: $back, hdw: target})-[:HAS*1..3]->(answer)-[:TRANSLATION]->(named)
  WITH named, count(DISTINCT target) AS routes, collect([target, answer]) AS answers
  WHERE (routes > 1 OR named.text = hdw) AND named.lang IN $back_langs
  UNWIND answers AS answer
  RETURN answer[0] AS target, answer[1] AS answer, collect(named.text) AS named
}
RETURN collect([hdw, holder.id, target, answer.id, named]) AS found
