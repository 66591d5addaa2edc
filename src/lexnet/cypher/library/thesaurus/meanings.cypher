// One step from some words: the synonyms or translations of each of their senses, and the senses
// that those are linked to. Each is [headword, place in the entry, sense id, pos, def, words, links];
// the id is null where a list stands above the senses.
// $dict: a dictionary's name. $back: the one that has the words' senses. $headwords: exact spellings.
// $pointer, $type: "SYNONYM" and "SAME_AS", or "TRANSLATION" and "TRANSLATES_TO".
// $langs: the languages of the words that count.
UNWIND $headwords AS hdw
MATCH path = (:Entry {dict: $dict, hdw: hdw})-[:HAS*1..3]->(holder)
WITH hdw, path, holder, [
    (holder)-[named:SYNONYM|TRANSLATION]->(word)
    WHERE type(named) = $pointer AND word.lang IN $langs | word.text
  ] AS words
WHERE holder:Sense OR words <> []
RETURN collect([
  hdw, [step IN relationships(path) | step.ord], holder.id,
  coalesce(nodes(path)[2].pos, holder.inferred_pos, ""), holder.def, words,
  [(holder)-[link:SAME_AS|TRANSLATES_TO]->(target) WHERE type(link) = $type AND target.dict = $back
    | [target.id, link.method, link.score]]
]) AS found
