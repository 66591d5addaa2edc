// The addenda that concern a dictionary.
// $dict: a dictionary's name, or null for all. $kind: a kind of addendum, or null for all.
MATCH (addendum:Addendum)
WHERE addendum.fingerprints IS NOT NULL
  AND ($dict IS NULL OR addendum.dict = $dict OR $dict IN addendum.sense_dicts)
  AND ($kind IS NULL OR addendum.kind = $kind)
WITH addendum ORDER BY addendum.dict, addendum.kind, addendum.sense_ids, addendum.subject
RETURN collect(properties(addendum)) AS addenda
