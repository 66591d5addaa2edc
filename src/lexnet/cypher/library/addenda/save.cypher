// Stores addenda, each in place of an earlier one of its identity, and puts them on their senses.
// $addenda: the properties of each.
UNWIND $addenda AS saved
MERGE (addendum:Addendum {identity: saved.identity})
SET addendum = saved
WITH addendum, saved
CALL (addendum) { MATCH (addendum)-[old:ON]->() DELETE old }
CALL (addendum, saved) {
  UNWIND [ord IN range(0, size(saved.sense_ids) - 1) WHERE NOT saved.lost[ord]] AS ord
  MATCH (sense:Sense {dict: saved.sense_dicts[ord], id: saved.sense_ids[ord]})
  CREATE (addendum)-[:ON {ord: ord}]->(sense)
}
