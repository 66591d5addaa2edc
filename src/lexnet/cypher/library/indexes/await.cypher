// Waits until the keys of `lexnet index` can be found.
CALL db.awaitIndex("lexnet_index_key", 300)
