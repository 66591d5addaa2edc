// Corrects the `senseno` with which other entries name senses of edited ones, and gives the
// senses that hold such references.
// $dict, $lang: a dictionary's name and language. $headwords: the edited entries, before and after.
// $moved: the sense ids that change. $moves: for each of them, the new id, or null if it is deleted.
UNWIND $headwords AS hdw
CALL (hdw) {
  MATCH (:Word {lang: $lang, text: hdw})<-[reference:SYNONYM|RELATED]-(holder)
  RETURN holder, reference
  UNION
  // A reference need not be spelled like the headword of the sense that it names.
  MATCH (:Entry {dict: $dict, hdw: hdw})-[:HAS*3]->(:Sense)
    -[:SAME_AS|IS_A|RELATES_TO {method: "source"}]-(holder)-[reference:SYNONYM|RELATED]->()
  RETURN holder, reference
}
WITH holder, reference, hdw
WHERE reference.senseno STARTS WITH hdw + "."
MATCH (holder)<-[:HAS*1..3]-(entry:Entry) WHERE entry.dict = $dict
WITH DISTINCT holder, reference, reference.senseno AS stated
SET reference.senseno = CASE WHEN stated IN $moved THEN $moves[stated] ELSE stated END
RETURN collect(DISTINCT holder.id) AS senses
