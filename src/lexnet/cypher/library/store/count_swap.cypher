// Tells readers that what they have been reading may have been replaced or dropped.
MATCH (store:Lexnet {id: "store"})
SET store.swaps = store.swaps + 1
