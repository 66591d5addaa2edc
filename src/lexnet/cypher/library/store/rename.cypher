// Moves some entries and senses to another dictionary name.
// $old, $new: the two names. $limit: how many of each at most.
CALL () {
  MATCH (entry:Entry {dict: $old}) WHERE entry.hdw IS NOT NULL
  RETURN entry AS node LIMIT $limit
  UNION ALL
  MATCH (sense:Sense {dict: $old}) WHERE sense.id IS NOT NULL
  RETURN sense AS node LIMIT $limit
}
SET node.dict = $new
RETURN count(node) AS moved
