// Whether any sense of a dictionary has an IS_A edge.
// $dict: a dictionary's name.
RETURN EXISTS {
  MATCH (sense:Sense {dict: $dict}) WHERE sense.id IS NOT NULL AND COUNT { (sense)-[:IS_A]->() } > 0
} AS linked
