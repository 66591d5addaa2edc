// A headword's parts of speech; an empty one where the source gives none.
// $dict: a dictionary's name. $hdw: an exact spelling.
MATCH (entry:Entry {dict: $dict, hdw: $hdw})
OPTIONAL MATCH (entry)-[:HAS]->(:Superhom)-[:HAS]->(hom:Hom)
UNWIND [] + coalesce(hom.pos, '') AS pos
RETURN collect(DISTINCT pos) AS parts
