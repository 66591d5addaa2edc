// Deletes the mapping between some senses and another dictionary, whichever way it was made.
// $dict, $other: dictionaries' names. $senses: sense ids in $dict.
UNWIND $senses AS id
MATCH (:Sense {dict: $dict, id: id})-[link:MAPS_TO]-(partner)
WHERE partner.dict = $other
DELETE link
