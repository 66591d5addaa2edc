// The index through which the keys of `lexnet index` are found.
CREATE INDEX lexnet_index_key IF NOT EXISTS FOR (n:IndexKey) ON (n.index, n.value)
