// Where some entries name each of their synonyms and translations, as [headword, word, sense id];
// the id is null above the senses.
// $dict: a dictionary's name. $headwords: exact spellings.
UNWIND $headwords AS hdw
MATCH (:Entry {dict: $dict, hdw: hdw})-[:HAS*1..3]->(holder)-[:SYNONYM|TRANSLATION]->(word:Word)
RETURN collect(DISTINCT [hdw, word.text, holder.id]) AS found
