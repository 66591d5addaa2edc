// Says whether queries may use an attribute's index. A reload takes the mark away with the keys.
// $dict: a dictionary's name. $attribute: its path in JSON. $built: whether the index is complete.
MATCH (d:Dictionary {name: $dict}) WHERE d.design IS NOT NULL
SET d.indexed = [other IN coalesce(d.indexed, []) WHERE other <> $attribute]
  + CASE WHEN $built THEN [$attribute] ELSE [] END
