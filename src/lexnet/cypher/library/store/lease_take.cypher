// Takes the right to load and drop, if its holder is still the one that was seen.
// $seen: that holder's token, or null for nobody. $holder: token, host, pid and started.
MATCH (store:Lexnet {id: "store"})
// Writing takes the lock, so that the test below sees the last word.
SET store.format = store.format
WITH store WHERE coalesce(store.token, "") = coalesce($seen, "")
SET store += $holder, store.heartbeat = timestamp()
// Readers stay held back for as long as a dictionary may be half renamed.
SET store.swapping = CASE WHEN size(store.renamed) > 0 THEN true ELSE null END
RETURN store.remains AS remains
