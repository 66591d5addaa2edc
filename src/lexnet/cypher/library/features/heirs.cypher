// The senses that inherit from some roots: [sense, parent, steps, is it sure?], a row for each way.
// Only a stated hypernym or the main genus term passes a feature on, since later terms are often
// loose ("The duty of a guardian; care; watch"). The first step's doubt is mostly between near
// senses of the root, so it counts as sure.
// $dict: a dictionary's name. $roots, $barred, $doubted: sense ids. $least, $sure: links' scores.
MATCH (root:Sense {dict: $dict}) WHERE root.id IN $roots
MATCH (root) (
  (above)<-[link:IS_A]-(below)
  WHERE link.score >= $least AND NOT below.id IN $barred AND NOT below.id IN $roots
    AND (link.method = "source" OR EXISTS { (below)-[:GENUS {ord: 0}]->()-[:SENSE]->(above) })
){0,30} (found)
RETURN collect([
  found.id, last(above).id, size(link),
  all(step IN tail(link) WHERE step.score >= $sure) AND none(n IN below WHERE n.id IN $doubted)
]) AS heirs
