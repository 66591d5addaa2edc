// Records a dictionary's design and counts after an edit, or puts a new one on the list.
// $dictionary: its properties.
OPTIONAL MATCH (old:Dictionary {name: $dictionary.name}) WHERE old.design IS NOT NULL
SET old += $dictionary
WITH old WHERE old IS NULL
CREATE (new:Dictionary) SET new = $dictionary
