// What was decided about senses under some roots, or in a filter: [subject, senses, decision].
// The first sense is the one decided on; a second is the sense of the root.
// $dict: a dictionary's name. $kind: "pruning" or "filtering". $subjects: root words, or a filter's name.
MATCH (addendum:Addendum {dict: $dict, kind: $kind})
WHERE addendum.subject IN $subjects AND NOT true IN addendum.lost
RETURN collect([addendum.subject, addendum.sense_ids, addendum.decision]) AS decisions
