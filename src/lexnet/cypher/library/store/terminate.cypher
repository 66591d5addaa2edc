// Stops the transactions that one thread of one lexnet has under way.
// $tag: the value of `lexnet` in their metadata.
SHOW TRANSACTIONS YIELD transactionId AS id, metaData
WHERE metaData.lexnet = $tag
TERMINATE TRANSACTIONS id YIELD message
RETURN message
