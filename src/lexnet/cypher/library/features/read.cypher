// The features on a dictionary's senses: [sense, feature, value, origin, reason].
// $dict: a dictionary's name. $names: the features wanted, or null for all.
MATCH (addendum:Addendum {dict: $dict, kind: "feature"})
WHERE ($names IS NULL OR addendum.subject IN $names) AND NOT true IN addendum.lost
RETURN collect([
  addendum.sense_ids[0], addendum.subject, addendum.value, addendum.origin, addendum.reason
]) AS features
