// What a dictionary holds: its senses by part of speech, its words by their number of senses,
// and its links to words by kind.
// $dict: a dictionary's name.
RETURN
  COLLECT {
    MATCH (sense:Sense {dict: $dict}) WHERE sense.id IS NOT NULL
    WITH split(sense.id, ".")[-2] AS pos, count(*) AS senses
    RETURN [pos, senses] ORDER BY senses DESC, pos
  } AS parts_of_speech,
  COLLECT {
    MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
    WITH COUNT { (entry)-[:HAS]->(:Superhom)-[:HAS]->(:Hom)-[:HAS]->(:Sense) } AS senses
    WITH senses, count(*) AS words
    RETURN [senses, words] ORDER BY senses
  } AS senses_per_word,
  COLLECT {
    MATCH (entry:Entry {dict: $dict}) WHERE entry.hdw IS NOT NULL
    MATCH (entry)-[:HAS*1..3]->()-[link:TRANSLATION|SYNONYM|GENUS|RELATED]->()
    WITH toLower(type(link)) AS kind, count(*) AS links
    RETURN [kind, links] ORDER BY links DESC
  } AS links
