// The store's format, who is writing to it, and for how many seconds they have been silent.
MATCH (store:Lexnet {id: "store"})
RETURN store {.*, silence: (timestamp() - store.heartbeat) / 1000} AS state
