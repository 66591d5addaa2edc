// The whole entries whose headwords match, ignoring case and accents, and whether a replacement
// was being swapped in meanwhile. Parts are as in read.cypher.
// $keys: words in lower case without accents. $dict: a dictionary's name, or null for all.
CALL () {
  UNWIND $keys AS key
  MATCH (entry:Entry {key: key})
  USING INDEX entry:Entry(key)
  WHERE $dict IS NULL OR entry.dict = $dict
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
}
RETURN entries,
  COLLECT {
    MATCH (d:Dictionary) WHERE any(found IN entries WHERE found.entry.dict = d.name)
    RETURN [d.name, d.design]
  } AS designs,
  EXISTS { (:Lexnet {swapping: true}) } AS swapping
