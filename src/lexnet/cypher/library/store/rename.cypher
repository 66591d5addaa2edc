// Moves all entries and senses to another dictionary name.
// $old, $new: the two names.
CALL () {
  MATCH (entry:Entry {dict: $old}) WHERE entry.hdw IS NOT NULL
  SET entry.dict = $new
}
CALL () {
  MATCH (sense:Sense {dict: $old}) WHERE sense.id IS NOT NULL
  SET sense.dict = $new
}
