// How many senses of a dictionary have each value of each feature, and from where.
// $dict: a dictionary's name.
MATCH (addendum:Addendum {dict: $dict, kind: "feature"})
WHERE NOT true IN addendum.lost
WITH addendum.subject AS feature, addendum.value AS value, count(*) AS senses,
  collect(DISTINCT addendum.origin) AS origins
ORDER BY feature, senses DESC, value
RETURN collect([feature, value, senses, origins]) AS counts
