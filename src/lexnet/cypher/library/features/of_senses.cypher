// The features on some senses: [sense, feature, value, origin, reason].
// $dict: a dictionary's name. $senses: sense ids.
UNWIND $senses AS id
MATCH (:Sense {dict: $dict, id: id})<-[:ON]-(addendum)
WHERE addendum.kind = "feature"
RETURN collect([id, addendum.subject, addendum.value, addendum.origin, addendum.reason]) AS features
