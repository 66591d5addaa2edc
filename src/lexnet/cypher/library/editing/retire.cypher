// Takes some entries out of their dictionary, to be deleted, and gives each one's place in it.
// $dict: a dictionary's name. $headwords: exact spellings. $retired: the name to put them under.
UNWIND $headwords AS hdw
MATCH (entry:Entry {dict: $dict, hdw: hdw})
SET entry.dict = $retired
RETURN collect([hdw, entry.ord]) AS positions
