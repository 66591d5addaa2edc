// lexnet's constraints and indexes, one statement each.
CREATE CONSTRAINT lexnet_store IF NOT EXISTS FOR (n:Lexnet) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT lexnet_word IF NOT EXISTS FOR (n:Word) REQUIRE (n.lang, n.text) IS UNIQUE;
CREATE CONSTRAINT lexnet_addendum IF NOT EXISTS FOR (n:Addendum) REQUIRE n.identity IS UNIQUE;
CREATE INDEX lexnet_entry IF NOT EXISTS FOR (n:Entry) ON (n.dict, n.hdw);
CREATE INDEX lexnet_entry_key IF NOT EXISTS FOR (n:Entry) ON (n.key);
CREATE INDEX lexnet_sense IF NOT EXISTS FOR (n:Sense) ON (n.dict, n.id);
CREATE INDEX lexnet_addendum_kind IF NOT EXISTS FOR (n:Addendum) ON (n.dict, n.kind);
CALL db.awaitIndexes(300)
