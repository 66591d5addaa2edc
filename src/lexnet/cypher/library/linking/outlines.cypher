// The senses of some entries with their synonyms or translations, and the homographs that hold such
// words themselves. Each is [headword, place in the entry, sense id, pos, def, note, domain, words].
// $dict: a dictionary's name. $headwords: exact spellings. $type: "SYNONYM" or "TRANSLATION".
// $langs: the languages of the words that count.
UNWIND $headwords AS hdw
MATCH path = (:Entry {dict: $dict, hdw: hdw})-[:HAS*1..3]->(holder)
WITH hdw, path, holder, [
    (holder)-[link:SYNONYM|TRANSLATION]->(word)
    WHERE type(link) = $type AND word.lang IN $langs | [link.ord, word.text, link.note]
  ] AS words
WHERE holder:Sense OR words <> []
RETURN collect([
  hdw, [step IN relationships(path) | step.ord], holder.id, nodes(path)[2].pos,
  holder.def, holder.note, holder.domain, words
]) AS found
