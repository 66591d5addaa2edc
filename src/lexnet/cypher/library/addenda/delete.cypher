// Deletes addenda.
// $identities: their identities.
UNWIND $identities AS identity
MATCH (addendum:Addendum {identity: identity})
DETACH DELETE addendum
