// The whole entries of some headwords. Each part is [parent, itself, kind, ord, properties, spel].
// $dict: a dictionary's name. $headwords: a list of exact spellings.
UNWIND $headwords AS hdw
MATCH (entry:Entry {dict: $dict, hdw: hdw})
WITH entry,
  COLLECT {
    MATCH (entry)-[:HAS*0..]->(parent)-[r:HAS|TRANSLATION|SYNONYM|GENUS|RELATED]->(child)
    RETURN CASE type(r)
      WHEN "HAS"
      THEN [elementId(parent), elementId(child), labels(child)[0], r.ord, properties(child), null]
      ELSE [elementId(parent), elementId(r), type(r), r.ord, properties(r), child.text]
    END
  } AS parts
RETURN collect({id: elementId(entry), entry: properties(entry), parts: parts}) AS entries
