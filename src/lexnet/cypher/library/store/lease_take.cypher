// Takes the right to load and drop, if its holder is still the one that was seen.
// $seen: that holder's token, or null for nobody. $holder: token, host, pid and started.
MATCH (store:Lexnet {id: "store"})
// Writing takes the lock, so that the test below sees the last word.
SET store.format = store.format
WITH store WHERE coalesce(store.token, "") = coalesce($seen, "")
SET store += $holder, store.heartbeat = timestamp(), store.swapping = null
RETURN store.remains AS remains
