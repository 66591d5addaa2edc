// Takes a feature off senses, lost ones included.
// $dict: a dictionary's name. $name: the feature. $senses: sense ids, or null for all.
// $origin: how its origin must begin.
MATCH (addendum:Addendum {dict: $dict, kind: "feature"})
WHERE addendum.subject = $name AND coalesce(addendum.origin, "") STARTS WITH $origin
  AND ($senses IS NULL OR addendum.sense_ids[0] IN $senses)
DETACH DELETE addendum
RETURN count(*) AS senses
