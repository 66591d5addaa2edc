// Renews the right to load and drop, if it is still held, and records its holder's state.
// $token: the holder's token. $changes: properties to set.
MATCH (store:Lexnet {id: "store"})
// Writing takes the lock, so that the test below sees the last word.
SET store.format = store.format
WITH store WHERE store.token = $token
SET store += $changes, store.heartbeat = timestamp()
// Readers stay held back for as long as a dictionary may be half renamed.
SET store.swapping = CASE WHEN size(store.renamed) > 0 THEN true ELSE store.swapping END
RETURN store.token AS token
