// How each synonym's own entry answers: its senses that name the headword, or another word of the
// same list. Each is [headword, sense id, synonym, the synonym's sense id, those words]; an id is
// null where a list stands above the senses.
// $dict: a thesaurus. $lang: its language. $headwords: exact spellings.
UNWIND $headwords AS hdw
OPTIONAL MATCH (head:Word {lang: $lang, text: hdw})
MATCH (:Entry {dict: $dict, hdw: hdw})-[:HAS*1..3]->(holder)
WITH hdw, head, holder.id AS sense, [(holder)-[:SYNONYM]->(word) | word] AS words
WITH hdw, sense, words, words + coalesce(head, []) AS kin
UNWIND words AS word
WITH hdw, sense, kin, word.text AS target
MATCH (:Entry {dict: $dict, hdw: target})-[:HAS*1..3]->(answer)
WITH hdw, sense, target, answer,
  [(answer)-[:SYNONYM]->(named) WHERE named IN kin | named.text] AS named
WHERE named <> []
RETURN collect([hdw, sense, target, answer.id, named]) AS found
