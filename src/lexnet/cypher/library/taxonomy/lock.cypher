// Takes a dictionary's write lock until the transaction ends, and changes nothing.
// $dict: a dictionary's name.
MATCH (dictionary:Dictionary {name: $dict})
SET dictionary.name = dictionary.name
