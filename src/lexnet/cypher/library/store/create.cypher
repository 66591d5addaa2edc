// Marks the database as holding a lexnet store.
// $format: the version of the store's format.
MERGE (store:Lexnet {id: "store"})
ON CREATE SET store.format = $format, store.swaps = 0, store.remains = []
